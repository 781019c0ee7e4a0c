<body><h1>Tides</h1><p>High water</p><pre>a

b</pre></body>
