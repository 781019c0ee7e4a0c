<body><pre/></body>
