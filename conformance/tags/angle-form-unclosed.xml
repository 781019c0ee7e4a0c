<body><p><i>a</i></p></body>
