<body><h1>Title</h1><p>One two</p><ul><li><p>item</p></li></ul></body>
