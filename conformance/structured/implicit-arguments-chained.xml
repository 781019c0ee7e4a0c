<body><ul><li><b>bold</b></li><li><pre>code</pre></li><li>last</li></ul><theorem><arg>Euclid</arg><arg>There are many primes.</arg></theorem></body>
