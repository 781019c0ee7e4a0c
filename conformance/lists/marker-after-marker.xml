<body><ul><li><p>- a</p></li></ul></body>
