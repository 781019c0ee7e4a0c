<body><p>[a|b <i><link>c</link></i></p></body>
