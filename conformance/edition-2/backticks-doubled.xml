<body><p><code/>a<code/> b</p></body>
