<body><p><link>a<key>b|c</key></link></p></body>
