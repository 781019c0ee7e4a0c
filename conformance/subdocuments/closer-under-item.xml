<body><p>x<note><p>a</p><ul><li><p>b</p></li></ul></note> c</p></body>
