<body><pre>       x</pre></body>
