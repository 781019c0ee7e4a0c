<body><ul><li><p>a<note><p>b</p><p>c</p></note> d</p></li><li><p>e</p></li></ul></body>
