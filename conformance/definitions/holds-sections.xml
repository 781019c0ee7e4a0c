<body><dl><dt>a</dt><dd><ul><li><p>b</p></li></ul><p>c</p><pre>d</pre></dd></dl></body>
