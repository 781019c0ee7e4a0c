<body><p>Text<footnote><p>One.</p><p>Two.</p></footnote> goes on.<footnote>Three.</footnote></p><p>New.</p></body>
