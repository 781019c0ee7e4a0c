<body><b>one</b><p>two</p></body>
