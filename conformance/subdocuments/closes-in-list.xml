<body><p>a<note><p>b</p><ul><li><p>c</p></li></ul></note> d</p></body>
