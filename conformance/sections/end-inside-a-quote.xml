<body><a><blockquote><p>b ##.</p></blockquote></a></body>
