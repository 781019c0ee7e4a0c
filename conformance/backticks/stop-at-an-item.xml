<body><ul><li><p>`a</p></li><li><p>b`</p></li></ul></body>
