<body><dl><dt>Ebb</dt><dt><em>Low water</em></dt><dd>The falling tide.</dd><dd>Decline.</dd><dt>Flood</dt><dd><p>The rising tide.</p><p>Again.</p></dd></dl><p>after</p><p>: no term</p></body>
