<body><p><NOTE>a</NOTE></p></body>
