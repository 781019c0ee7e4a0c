<body><raw format="html">&lt;section&gt;
  &lt;div id="a"&gt;<h1>Header</h1><p><code>&lt;/div&gt;</code> and <link href="/u">link</link></p><pre>&lt;/div&gt;</pre>&lt;/div&gt;
  &lt;p&gt; <span>* no <em>list</em></span> &lt;/p&gt;
  &lt;table&gt;&lt;tr&gt;&lt;td&gt;<ul><li>list</li></ul>&lt;/tr&gt;&lt;/table&gt;
  &lt;div markdown="0"&gt;*no*&lt;/div&gt;
&lt;/section&gt;</raw></body>
