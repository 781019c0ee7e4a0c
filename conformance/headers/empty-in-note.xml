<body><p>a<note><h1/></note></p></body>
