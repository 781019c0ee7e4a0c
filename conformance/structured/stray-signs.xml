<body><p>A } alone, 50\% and <b/> {detached}.</p></body>
