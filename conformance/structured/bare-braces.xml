<body><p>f() { x } and <code>f() { x }</code> and <code>a { b</code>.</p><p>A pair { over two lines }.</p><x>f() {y}</x></body>
