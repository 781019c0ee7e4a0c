<body><dl><dt>a</dt><dt><link>b</link></dt><dd><p>Both.</p></dd></dl></body>
