<body><p>\x <note><p>\y</p></note> \z</p></body>
