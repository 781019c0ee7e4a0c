<body><ol><li><p>one</p><ul><li><p>inner</p></li></ul></li><li><p>two</p></li></ol></body>
