<body><p>One two</p><pre>code</pre></body>
