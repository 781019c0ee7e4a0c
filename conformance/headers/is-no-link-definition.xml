<body><h1><link>a</link> &lt;u&gt;</h1></body>
