<body><p><i>one two \x</i></p></body>
