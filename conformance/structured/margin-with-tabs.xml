<body><a><pre>one
	two</pre><p>three</p></a></body>
