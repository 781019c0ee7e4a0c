<body><dl><dt>a</dt><dd><p>One.</p></dd></dl><ul><li><p>item</p></li></ul></body>
