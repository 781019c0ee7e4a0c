<body><p>    text</p></body>
