<body><ul><li><p>item</p></li></ul><pre>outside the list</pre></body>
