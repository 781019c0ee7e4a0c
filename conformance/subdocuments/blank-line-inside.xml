<body><p>a<note><p>b</p><p>c</p></note> d e</p></body>
