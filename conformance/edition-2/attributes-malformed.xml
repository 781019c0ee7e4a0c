<body><p>\a[b="c</p><p>## d<link>e=</link></p><p><f g="1 2">h</f></p></body>
