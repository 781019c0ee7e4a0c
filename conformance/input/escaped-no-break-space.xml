<body><p> Ebb</p></body>
