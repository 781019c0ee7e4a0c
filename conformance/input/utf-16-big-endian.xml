<body><h1>Café 🦉</h1></body>
