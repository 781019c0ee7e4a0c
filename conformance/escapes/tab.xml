<body><p>        a</p></body>
