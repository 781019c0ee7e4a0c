<body><h1>A</h1><p>We sailed on the <ship>Petrel</ship>.</p></body>
