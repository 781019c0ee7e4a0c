<body><pre language="java" numbers="true" mark="2-3">a</pre><pre id="b">b</pre><pre language="sh" options="title=c d">c</pre></body>
