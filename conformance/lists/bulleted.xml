<body><p>Tides:</p><ul><li><p>ebb</p></li><li><p>flow</p></li></ul><p>Done.</p></body>
