<body><p>One</p><p>Two</p></body>
