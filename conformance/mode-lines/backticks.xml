<body><p>Use <code>a[0] { \b}</code> or `c`.</p></body>
