<body><hr/><p>== not a rule ==</p><hr/></body>
