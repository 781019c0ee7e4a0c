<body><hr/><hr/><ul><li>a</li></ul><hr/><blockquote><p>b</p></blockquote><hr/><h1>c</h1><hr/><ul><li><ul><li>*x</li></ul></li></ul></body>
