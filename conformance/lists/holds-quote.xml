<body><ul><li><p>a</p><blockquote><p>b</p></blockquote></li></ul></body>
