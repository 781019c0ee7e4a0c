<body><blockquote><p>a</p><blockquote><p>b</p></blockquote></blockquote><p>c</p></body>
