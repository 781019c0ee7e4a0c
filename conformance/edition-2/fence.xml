<body><pre>a

  \b{c}</pre><pre language="java">int x;</pre><pre/></body>
