<body><p>a<note><p>- b</p></note></p></body>
