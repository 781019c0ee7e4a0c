<body><p><link/> <link><key/></link></p></body>
