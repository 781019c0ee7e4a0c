<body><ul><li>one</li><li>two lazy</li><li/><li>&gt; text<ol><li>inner</li><li>list</li></ol></li></ul></body>
