<body><p>a<note><p>b</p><pre>c}</pre></note> d</p></body>
