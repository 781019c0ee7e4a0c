<body><p><link>a</link> &lt;u&gt; &lt;v&gt;</p><p><link>a</link> <link>b</link> &lt;u&gt;</p></body>
