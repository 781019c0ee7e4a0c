<body><pre>one two

*three* &lt;b&gt;</pre><p>text no code</p></body>
