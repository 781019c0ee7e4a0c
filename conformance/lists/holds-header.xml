<body><ul><li><h1>Title</h1><p>Text.</p></li></ul></body>
