<body><blockquote><p>Quoted</p></blockquote><p>not quoted</p></body>
