<body><blockquote><blockquote><p>&gt; *a*</p></blockquote></blockquote></body>
