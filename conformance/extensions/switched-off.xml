<body><p>## a</p><blockquote><p>% b % c</p></blockquote><p>§</p><p>##.</p><p>\i&lt;d&gt;</p></body>
