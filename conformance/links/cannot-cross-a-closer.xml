<body><p><i>[a</i> b]</p></body>
