<body><aside/></body>
