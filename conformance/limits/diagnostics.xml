<body><p>}</p><p>}</p><p>}</p><p>}</p></body>
