<body><pre>one two</pre></body>
