<body><p><link>a [b</link> c]</p></body>
