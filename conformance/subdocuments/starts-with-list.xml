<body><p>a<note><ul><li><p>b</p></li></ul></note> c</p></body>
