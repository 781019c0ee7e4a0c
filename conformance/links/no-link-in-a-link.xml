<body><p><link>a <i>[b|c] [d</i> e</link></p></body>
