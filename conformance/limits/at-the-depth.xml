<body><ul><li><p><i>a<note><p><link>b<key>c</key></link></p></note></i></p></li></ul></body>
