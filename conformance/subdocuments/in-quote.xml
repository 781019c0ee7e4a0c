<body><blockquote><p>a<note><p>b c</p><p>d</p></note> e f</p></blockquote></body>
