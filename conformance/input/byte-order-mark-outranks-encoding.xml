<body><p>Café</p></body>
