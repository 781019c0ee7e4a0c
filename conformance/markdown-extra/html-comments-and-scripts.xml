<body><raw format="html">&lt;!-- alone --&gt;</raw><ul><li><p>one <raw format="html">&lt;!--
* hidden

# hidden
--&gt;</raw></p></li><li>two</li></ul><raw format="html">&lt;script&gt;
if (a *b* &lt;div&gt;) {}
&lt;/script&gt;</raw><p>text <raw format="html">&lt;style&gt;*a*&lt;/style&gt;</raw></p></body>
