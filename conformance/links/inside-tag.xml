<body><p><code>a<link>0</link></code></p></body>
