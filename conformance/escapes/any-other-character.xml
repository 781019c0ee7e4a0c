<body><p>! &lt; \é</p><p>€ 🦉</p></body>
