<body><ol start="9"><li>nine</li><li>ten</li></ol><ul><li>other kind</li></ul><p>text</p><p>1986.</p></body>
