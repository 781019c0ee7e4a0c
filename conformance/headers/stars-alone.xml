<body><p>***</p></body>
