<body><p>a <i>b <b>c &gt; d</b> e &gt; f</i> g &gt; h</p></body>
