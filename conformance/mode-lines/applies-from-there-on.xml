<body><p><box>a</box></p><p><box><p>b</p></box></p></body>
