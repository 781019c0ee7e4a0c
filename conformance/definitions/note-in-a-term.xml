<body><dl><dt>a<note><p>b</p></note></dt><dd><p>c</p></dd></dl></body>
