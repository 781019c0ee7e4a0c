<body><p>*One</p><p><i>two</i></p><p>[three</p><four><p>five</p></four></body>
