<body><h1>One</h1><h2>Two</h2><h12>Twelve</h12></body>
