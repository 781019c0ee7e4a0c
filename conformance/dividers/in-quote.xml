<body><blockquote><p>a</p><section>§</section><p>b</p></blockquote></body>
