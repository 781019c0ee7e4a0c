<body><p>a * b # c - d % e</p></body>
