<body><blockquote><p>-5 degrees is cold.</p></blockquote></body>
