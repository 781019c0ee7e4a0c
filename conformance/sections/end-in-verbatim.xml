<body><a><pre>##.</pre></a></body>
