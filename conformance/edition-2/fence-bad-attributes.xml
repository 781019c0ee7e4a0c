<body><pre language="java" options="[mark=&quot;2">a</pre></body>
