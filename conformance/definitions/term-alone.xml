<body><dl><dt>ebb</dt></dl></body>
