<body><p><code>a</code> <code>b`c</code> <code>*d* &lt;e&gt;</code> `f` ``g</p></body>
