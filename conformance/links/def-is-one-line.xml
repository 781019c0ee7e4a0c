<body><p><link>a b</link> &lt;u&gt;</p><p><link>c</link> &lt;v&gt;</p></body>
