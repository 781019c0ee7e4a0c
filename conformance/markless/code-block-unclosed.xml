<body><ul><li><pre>inside</pre></li></ul><p>outside</p><pre>to the end
:::</pre></body>
