<body><blockquote><me><p>Hello.</p><pre>code</pre></me><you><p>Hi.</p></you></blockquote></body>
