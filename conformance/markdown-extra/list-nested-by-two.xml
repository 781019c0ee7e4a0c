<body><ul><li>one<ul><li>two</li><li>three</li></ul></li></ul></body>
