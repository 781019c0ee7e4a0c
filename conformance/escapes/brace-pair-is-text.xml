<body><p><code>if (x) {y}</code> done</p></body>
