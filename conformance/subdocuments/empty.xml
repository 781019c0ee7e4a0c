<body><p>a<note/></p></body>
