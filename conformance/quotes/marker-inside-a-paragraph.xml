<body><blockquote><p>Nine - or ten.</p></blockquote></body>
