<body><p>*Title</p></body>
