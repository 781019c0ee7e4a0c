<body><p>a `b <i>c</i></p><p>d` e</p></body>
