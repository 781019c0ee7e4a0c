<body><p>An {opening</p><p>{one two}</p></body>
