<body><p>§ 12</p><pre>a
§</pre><p>b §</p></body>
