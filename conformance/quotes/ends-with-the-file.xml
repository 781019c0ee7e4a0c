<body><blockquote><p>Ebb.</p><p>Flow.</p></blockquote></body>
