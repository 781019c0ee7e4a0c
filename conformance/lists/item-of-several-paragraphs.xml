<body><ol><li><p>Cast off.</p><p>Steer.</p></li><li><p>Moor.</p></li></ol></body>
