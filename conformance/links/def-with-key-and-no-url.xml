<body><link_def><link>a<key>b</key></link><url/></link_def></body>
