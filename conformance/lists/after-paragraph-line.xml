<body><p>Needed:</p><ul><li><p>flour</p></li><li><p>salt</p></li></ul></body>
