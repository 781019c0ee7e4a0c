<body><p>one\</p><p>two</p></body>
