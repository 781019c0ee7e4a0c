<body><p>$5 or $6, and $ 8 $.</p><p>7$ and 9$ each.</p><p><code>$a</code> and <code>$b</code>, $c.</p></body>
