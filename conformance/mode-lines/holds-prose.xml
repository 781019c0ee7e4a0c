<body><p>Text.</p></body>
