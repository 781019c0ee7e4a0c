<body><collection/><collection><item type="number">1</item><item type="number">2</item><item type="collection"><collection><item type="number">3</item></collection></item></collection></body>
