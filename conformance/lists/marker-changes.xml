<body><ul><li><p>bullet</p></li></ul><ol><li><p>number</p></li></ol></body>
