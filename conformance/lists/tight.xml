<body><ul><li><p>one</p></li><li><p>two</p></li></ul></body>
