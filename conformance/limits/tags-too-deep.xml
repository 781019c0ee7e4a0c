<body><p><i><b>\u{\s{a}}</b> b</i> c</p><p>[d</p></body>
