<body><blockquote><a><p>b</p></a></blockquote><p>c</p></body>
