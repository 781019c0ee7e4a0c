<body><p>## Two words</p></body>
