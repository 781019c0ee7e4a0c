<body><p>$a$ `b`</p><p>| c | |---|</p><p>``` d ```</p></body>
