<body><p>One two</p></body>
