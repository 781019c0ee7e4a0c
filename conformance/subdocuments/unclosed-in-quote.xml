<body><blockquote><p>a<note><p>b</p></note></p></blockquote><p>c</p></body>
