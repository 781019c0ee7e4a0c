<body><p>- ebb - flow</p></body>
