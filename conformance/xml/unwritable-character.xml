<body><p>one two� three�</p></body>
