<body><h1>Tides</h1><ul><li><p>ebb</p></li></ul></body>
