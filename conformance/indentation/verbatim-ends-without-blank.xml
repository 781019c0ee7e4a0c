<body><pre>code</pre><p>Text</p></body>
