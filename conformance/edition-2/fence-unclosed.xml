<body><ul><li><pre language="c">a
</pre></li></ul><p>b</p><pre>c

d</pre></body>
