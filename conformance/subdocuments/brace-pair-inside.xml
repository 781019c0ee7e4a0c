<body><p>a<note><p>b {c } d</p></note> e</p></body>
