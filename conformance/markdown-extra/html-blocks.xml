<body><p>before</p><raw format="html">&lt;div class="a"&gt;
*kept*

# as it is
&lt;div&gt;&lt;/div&gt;
&lt;/div&gt;</raw><p>after</p><raw format="html">&lt;hr&gt;</raw><ul><li>list</li></ul><raw format="html">&lt;ins&gt;
block
&lt;/ins&gt;</raw><p><raw format="html">&lt;ins&gt;</raw><em>inline</em><raw format="html">&lt;/ins&gt;</raw></p><blockquote><raw format="html">&lt;p&gt;quoted&lt;/p&gt;</raw></blockquote><p><code>&lt;div&gt;</code> and <code>&lt;/div&gt;</code></p></body>
