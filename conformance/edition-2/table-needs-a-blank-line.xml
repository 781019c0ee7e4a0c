<body><p>a | b |</p></body>
