<body><p>a } b } c {</p><p>d }</p></body>
