<body><ul><li><p>an item</p></li></ul><blockquote><p>A quote.</p></blockquote></body>
