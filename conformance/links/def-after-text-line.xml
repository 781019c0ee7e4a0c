<body><p>a <link>x</link> &lt;u&gt;</p></body>
