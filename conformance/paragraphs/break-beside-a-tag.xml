<body><p><i>ebb</i> <b>flow</b> slack</p></body>
