<body><p><code>a &lt; b }</code> c</p></body>
