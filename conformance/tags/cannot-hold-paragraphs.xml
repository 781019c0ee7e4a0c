<body><p><i>a</i></p><p>b} c</p></body>
