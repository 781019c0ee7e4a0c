<body><dl><dt>ebb</dt><dd><p>Going out.</p><p>Slowly.</p></dd><dt><i>neap</i> tide</dt><dd><p>Small.</p></dd></dl><p>Done.</p></body>
