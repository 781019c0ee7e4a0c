<body><p>[a][nowhere]</p><p>[b](two words)</p><p><link href="/second">c</link></p></body>
