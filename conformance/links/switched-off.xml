<body><p>[a|b] [c</p><p>[a] &lt;u&gt;</p></body>
