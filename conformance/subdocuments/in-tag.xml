<body><p><i>a<note><p>b</p><p>c</p></note> d</i> e</p></body>
