<body><p>a<note><p>b</p></note>c</p></body>
