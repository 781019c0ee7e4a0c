<body><p><url>https://example.org/</url>~crew and <span href="b_(c">a</span>)</p></body>
