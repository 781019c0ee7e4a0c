<body><ol><li value="1"><p>a<br/>b<br/>c</p><ol><li value="1"><p>two</p><ol><li value="1"><p>three</p><ol><li value="1"><p>four</p></li></ol></li><li value="2"><p>three</p></li></ol></li><li value="2"><p>two<br/>at its text</p></li></ol></li><li value="10"><p>ten<br/>at its dot</p></li></ol><ol><li value="1"><ul><li><p>a<br/>b</p></li></ul></li></ol><ol><li value="1"><p>code</p><pre>x
 y
  z</pre></li><li value="2"><p>code</p><pre>x
 y</pre></li><li value="3"><p>a</p><blockquote><p>quote</p></blockquote></li></ol></body>
