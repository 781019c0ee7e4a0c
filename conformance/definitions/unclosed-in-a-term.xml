<body><dl><dt><i>a<note><p>b</p></note></i></dt><dd><p>c</p></dd></dl></body>
