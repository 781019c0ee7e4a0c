<body><ul><li><p>a</p><pre language="c">  b

- c</pre></li><li><pre>d</pre></li></ul><p>e<note><p>f</p><pre>}</pre></note></p></body>
