<body><ul><li><a><p>b</p></a></li></ul></body>
