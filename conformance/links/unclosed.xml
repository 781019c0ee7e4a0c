<body><p>In [0, 1) only</p><p>Next]</p></body>
