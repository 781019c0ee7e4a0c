<body><p>The wind held.<br/>The tide did not.</p><p>An indented one<br/>goes on,</p><p>and this is another.</p></body>
