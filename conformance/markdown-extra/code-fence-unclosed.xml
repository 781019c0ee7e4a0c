<body><p>~~~~ code ~~~</p></body>
