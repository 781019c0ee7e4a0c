<body><blockquote><p>a
b</p></blockquote></body>
