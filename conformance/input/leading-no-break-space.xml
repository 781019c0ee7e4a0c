<body><p>  Ebb</p><p>Flow  on</p><pre> code</pre></body>
