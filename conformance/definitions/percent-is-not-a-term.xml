<body><blockquote><p>% of voters</p></blockquote></body>
