<body><a><p>## b</p><p>c</p></a><p>##.</p></body>
