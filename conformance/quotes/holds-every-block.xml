<body><blockquote><h1>Log</h1><p>Calm.</p><ol><li><p>reef</p></li></ol><p>Then:</p><pre>51N 4W</pre><link_def><link>a</link><url>u</url></link_def></blockquote></body>
