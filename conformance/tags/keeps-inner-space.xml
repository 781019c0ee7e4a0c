<body><p>a<i> b </i>c</p></body>
