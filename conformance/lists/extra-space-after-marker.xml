<body><ul><li><p>one</p></li></ul></body>
