<body><p>\1 a</p></body>
