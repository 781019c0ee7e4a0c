<body><note/><p>Not indented.</p><pre/></body>
