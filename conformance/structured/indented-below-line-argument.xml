<body><li>one</li><p>two</p></body>
