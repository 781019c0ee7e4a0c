<body><p><i>a b</i></p></body>
