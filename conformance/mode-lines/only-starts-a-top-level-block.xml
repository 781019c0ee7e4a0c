<body><p>a -*- b</p><blockquote><p>-*- c</p></blockquote><p>-*- d</p><p>-* e</p></body>
