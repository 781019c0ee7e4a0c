<body><p>one twothree<br/>four</p><p>five<br/>six</p></body>
