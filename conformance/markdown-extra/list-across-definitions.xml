<body><ol><li><p>one<note_ref name="a"/></p></li><li><p><link href="/b">two</link></p></li></ol><note_def name="a"><p>A note.</p></note_def></body>
