<body><p>a<note><p><code>b\ c }</code></p></note> d</p></body>
