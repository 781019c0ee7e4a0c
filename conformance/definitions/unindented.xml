<body><p>% ebb % Out.</p></body>
