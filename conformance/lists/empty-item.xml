<body><ul><li/><li><p>two</p></li></ul></body>
