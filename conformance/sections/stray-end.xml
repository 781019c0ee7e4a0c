<body><p>Text.</p><p>##.</p></body>
