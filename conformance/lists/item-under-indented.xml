<body><ul><li><p>one</p></li></ul><blockquote><p>more</p></blockquote></body>
