<body><p>Before.</p><blockquote><p>Quoted words.</p></blockquote><p>After.</p></body>
