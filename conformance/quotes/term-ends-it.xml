<body><blockquote><p>Quoted.</p></blockquote><dl><dt>ebb</dt><dd><p>Out.</p></dd></dl></body>
