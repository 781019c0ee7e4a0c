<body><ul><li><pre>one

two</pre></li></ul><blockquote><pre language="c">three

four</pre></blockquote></body>
