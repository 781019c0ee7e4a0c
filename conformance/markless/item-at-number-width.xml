<body><ol><li value="1"><p>Pack the boat</p><ol><li value="1"><p>Oars</p></li><li value="2"><p>Rope</p></li></ol></li><li value="2"><p>Push off</p></li></ol></body>
