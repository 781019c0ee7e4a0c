<body><p>One</p><p>} two</p><p>Three</p></body>
