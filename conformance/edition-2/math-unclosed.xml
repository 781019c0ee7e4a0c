<body><p>$a and b</p><p>$$c$$ d</p></body>
