<body><blockquote><p>The cook said:</p><blockquote><p>No tea,<br/>no supper.</p></blockquote><ul><li><p>and<br/>more</p></li></ul></blockquote><p>|without a space</p></body>
