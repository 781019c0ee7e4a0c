<body><math display="block">a</math></body>
