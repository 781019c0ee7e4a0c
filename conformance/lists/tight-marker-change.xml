<body><ul><li><p>a</p></li></ul><ol><li><p>b</p></li></ol></body>
