<body><p>Ebb</p><p>Flow</p></body>
