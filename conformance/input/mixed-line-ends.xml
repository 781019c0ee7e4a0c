<body><p>One two</p><p>Three</p><p>Four</p></body>
