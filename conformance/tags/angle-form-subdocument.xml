<body><p>a<note><p>One.</p><p>Two.</p></note> b</p></body>
