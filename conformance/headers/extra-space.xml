<body><h1>Tides</h1></body>
