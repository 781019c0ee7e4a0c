<body><h1>One ** Two</h1></body>
