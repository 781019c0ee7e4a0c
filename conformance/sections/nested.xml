<body><a><b><p>Text.</p></b></a></body>
