<body><blockquote><a><p>- b</p></a></blockquote></body>
