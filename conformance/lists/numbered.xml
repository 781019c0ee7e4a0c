<body><ol><li><p>ebb</p></li><li><p>flow</p></li></ol></body>
