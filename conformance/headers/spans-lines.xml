<body><h1>A long title</h1></body>
