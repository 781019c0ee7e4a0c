<body><p><i>one</i></p><p>Fine.</p><p><b>two</b></p></body>
