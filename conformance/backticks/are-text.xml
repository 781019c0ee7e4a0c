<body><p>Use `a` and `b'.</p></body>
