<body><p><ul><li>one</li><li>two</li></ul> after</p></body>
