<body><blockquote><p>A quote.</p></blockquote><ul><li><p>an item</p></li></ul></body>
