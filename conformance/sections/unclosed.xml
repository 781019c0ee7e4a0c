<body><a><p>Text.</p></a></body>
