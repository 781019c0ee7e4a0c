<body><p><url>https://example.org</url> The bay</p><embed type="image" src="a.png"/><p>[ ] a task</p><p>[ image a.png ] and text</p></body>
