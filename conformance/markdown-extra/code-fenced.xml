<body><p>text</p><pre>
# no header
[no]: definition
~~~~
  ~~~</pre><pre id="main" class="wide" language="c++">int a;</pre><pre class="wide" language="java"/></body>
