<body><h1>Title</h1></body>
