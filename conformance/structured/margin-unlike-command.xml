<body><a><b>one two</b><p>three</p></a></body>
