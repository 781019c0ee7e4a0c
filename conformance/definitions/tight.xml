<body><dl><dt>a</dt><dd><p>One.</p></dd><dt>b</dt><dd><p>Two.</p></dd></dl></body>
