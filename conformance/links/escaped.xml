<body><p>[a] <link>b|c]</link> d|e</p></body>
