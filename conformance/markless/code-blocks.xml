<body><pre language="markless" options="example, numbered">::
  **kept** \

::</pre><pre/><pre options="only options">x</pre></body>
