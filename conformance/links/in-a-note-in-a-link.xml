<body><p><link>a<note><p><link>b</link></p><p>c</p></note></link></p></body>
