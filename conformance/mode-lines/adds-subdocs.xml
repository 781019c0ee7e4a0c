<body><p><aside><p>a</p></aside> <box><p>b</p></box> <note><p>c</p></note></p></body>
