<body><a><b><p>c</p></b></a></body>
