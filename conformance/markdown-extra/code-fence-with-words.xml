<body><pre language="shell" options="session title=&quot;a&quot;">a</pre><p>Prose.</p><p><code>not a fence</code></p></body>
