<body><p><link href="u" title=") [b](v &quot;">a</link> <link href="w" title="x">c</link></p></body>
