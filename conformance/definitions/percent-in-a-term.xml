<body><dl><dt>5 % or 6 %</dt><dd><p>Few.</p></dd></dl></body>
