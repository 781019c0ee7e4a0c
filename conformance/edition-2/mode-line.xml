<body><p>`a`</p><p><code>b</code></p></body>
