<body><p>Try:</p><pre> (f)</pre></body>
