<body><p>a <b c="d e" f="true">g</b> h</p></body>
