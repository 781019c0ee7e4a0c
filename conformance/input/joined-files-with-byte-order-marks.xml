<body><h1>One</h1><h1>Two</h1><p>a b</p></body>
