<body><blockquote><p>a</p><p>- b</p></blockquote></body>
