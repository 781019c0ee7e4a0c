<body><blockquote><p>a<note><p>b</p></note> c</p></blockquote></body>
