<body><p>Last words</p></body>
