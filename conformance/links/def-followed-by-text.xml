<body><p><link>a</link> &lt;u&gt; and more</p></body>
