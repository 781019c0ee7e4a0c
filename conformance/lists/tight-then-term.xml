<body><ul><li><p>a</p></li></ul><dl><dt>b</dt><dd><p>c</p></dd></dl></body>
