<body><p>One<br/>two.</p><ul><li><p>a</p></li><li><p>b</p></li></ul><p>;not a comment</p></body>
