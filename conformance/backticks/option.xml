<body><p><code>\i{a}</code> and <b><code>}</code></b><code/></p></body>
