<body><pre>one
  two \
three
four</pre><pre language="text" options="numbered" label="part">  two \
three</pre><pre>three</pre><caption>One line</caption><pre>café</pre></body>
