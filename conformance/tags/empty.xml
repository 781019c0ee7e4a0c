<body><p>a<br/>b</p></body>
