<body><pre>- a
# b</pre></body>
