<body><p>a<note><b>c} d</b></note></p></body>
