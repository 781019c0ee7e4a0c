<body><h1>A long title</h1><p><b>bold</b> and \<br/>a <url>http://example.org</url></p></body>
