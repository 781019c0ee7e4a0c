<body><p>a<note><p><link>b</link> &lt;u&gt;</p></note><note><p>## c</p></note><note><p>d</p><p>§</p></note><note><blockquote><p>% e %</p></blockquote></note></p></body>
