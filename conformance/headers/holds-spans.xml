<body><h2>The <i>neap</i> <link>tide</link><note><p>Small.</p></note></h2></body>
