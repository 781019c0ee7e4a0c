<body><ul><li><p>a<note><p>b</p></note> c</p></li></ul></body>
