<body><blockquote><p>%a%</p><p>% %</p></blockquote></body>
