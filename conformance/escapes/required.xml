<body><p>\ { } <i>}</i></p></body>
