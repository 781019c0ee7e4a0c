<body><p><link>see<key>my key</key></link></p></body>
