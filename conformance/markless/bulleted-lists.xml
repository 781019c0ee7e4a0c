<body><ul><li><p>rope</p></li><li><p>tea,<br/>loose</p><p>or in bags</p></li><li><ul><li><p>nested</p></li><li><p>again</p></li></ul></li></ul><ul><li><p>another list</p></li></ul></body>
