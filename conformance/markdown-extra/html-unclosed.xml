<body><raw format="html">&lt;div class="a"&gt;</raw><p><em>text</em></p></body>
