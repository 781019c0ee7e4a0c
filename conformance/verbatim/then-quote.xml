<body><pre>code</pre><blockquote><p>Quoted.</p></blockquote></body>
