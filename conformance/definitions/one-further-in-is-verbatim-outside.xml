<body><dl><dt>a</dt><dd><p>b</p></dd></dl><pre>code</pre></body>
