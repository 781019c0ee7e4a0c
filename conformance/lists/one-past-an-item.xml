<body><ul><li><p>a</p><p>b</p></li></ul></body>
