<body><p><url>https://example.org/</url>~ines and <span href="b_(c">a</span>)</p></body>
