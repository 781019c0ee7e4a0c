<body><p><aside><p>a</p></aside> <box><p>b</p></box> <note>c</note></p></body>
