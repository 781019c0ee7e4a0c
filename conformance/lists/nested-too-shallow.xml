<body><ul><li><p>outer - inner</p></li></ul></body>
