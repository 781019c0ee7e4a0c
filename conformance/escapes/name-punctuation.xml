<body><p>a. b+ c- d_</p></body>
