<body><p>One</p><pre>code</pre><section>§</section><p>Two</p></body>
