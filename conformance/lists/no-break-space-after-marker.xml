<body><blockquote><p>- rope</p><p># tea</p></blockquote><p>- kept</p></body>
