<body><p><span>a</span> <span>b</span> <span>c</span> <span>d</span><br/><span>e</span><br/><span>f</span></p></body>
