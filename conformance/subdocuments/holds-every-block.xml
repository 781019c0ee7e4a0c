<body><p>a<note><h1>b</h1><blockquote><p>c</p></blockquote><ol><li><p>d</p></li></ol><pre>e</pre><p>f<note><p>g</p></note></p></note> h</p></body>
