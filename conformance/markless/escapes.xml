<body><p># **no** \ 🦉</p></body>
