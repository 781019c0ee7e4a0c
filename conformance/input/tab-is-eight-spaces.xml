<body><p>a        b</p><pre>     code        here</pre></body>
