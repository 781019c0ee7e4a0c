<body><p><link>a<note><p>b</p></note></link></p></body>
