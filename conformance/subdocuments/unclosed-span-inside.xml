<body><p>a<note><p><i>b</i></p><p>c</p></note> d</p></body>
