<body><p># a -- b http://c ''d''(red) "e"(red)<br/>- f</p><h1>g — h</h1><p>! error not obeyed</p></body>
