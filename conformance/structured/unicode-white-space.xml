<body><p>a b c d</p><p>e</p><pre>f
 g

h</pre><p> i</p></body>
