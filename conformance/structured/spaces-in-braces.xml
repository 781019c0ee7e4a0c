<body><p>a<b> b c </b>d <i> </i> <u/></p></body>
