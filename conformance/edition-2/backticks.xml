<body><p>Use <code>a \b{c}</code> and <code>d e</code>.</p></body>
