<body><p><ship>Petrel</ship> left <port2>Hull</port2>.</p></body>
