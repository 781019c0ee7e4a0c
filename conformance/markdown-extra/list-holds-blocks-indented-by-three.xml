<body><ol><li><p>Run:</p><pre language="sh">make

make test</pre></li><li><p>Read:</p><table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table><ul><li>inner</li></ul></li><li><pre>first</pre></li><li>Then<raw format="html">&lt;div&gt;this&lt;/div&gt;</raw></li></ol></body>
