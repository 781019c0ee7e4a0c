<body><ul><li><p>item</p><pre>inside the item</pre></li></ul></body>
