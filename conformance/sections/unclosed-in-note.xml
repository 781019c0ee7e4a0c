<body><p>a<note><b><p>c</p></b></note> d</p></body>
