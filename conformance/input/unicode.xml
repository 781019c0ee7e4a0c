<body><p>Ærø, 東京, Ελλάδα and 🦉.</p></body>
