<body><p>* a</p><p>## b</p><p>§</p><blockquote><p># c</p><p>- d</p><p>% e %</p></blockquote></body>
