<body><p>Dawn – or dusk — and<br/>then</p></body>
