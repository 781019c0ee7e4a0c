<body><p>One <i>two</i></p><p>Three</p></body>
