<body><p>[a <i>b] c</i></p></body>
