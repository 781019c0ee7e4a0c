<body><ol><li>tight</li><li><p>loose</p></li><li><p>loose</p><p>more</p><pre>code</pre><blockquote><p>quoted</p></blockquote></li><li>tight</li></ol><p>after</p></body>
