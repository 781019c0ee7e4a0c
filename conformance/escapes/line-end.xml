<body><p>one
two</p></body>
