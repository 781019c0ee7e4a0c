<body><blockquote><p>Quoted.</p></blockquote><pre>code</pre></body>
