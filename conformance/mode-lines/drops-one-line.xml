<body><p>Kept.</p></body>
