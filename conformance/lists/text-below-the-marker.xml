<body><ol><li><p>ebb</p></li></ol></body>
