<body><collection><item key="a" type="number">1</item><item key="a" type="number">2</item></collection></body>
