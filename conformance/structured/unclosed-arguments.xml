<body><p><b>one</b> two} and more</p><code>one!}</code><quote><note>never closed</note></quote><img><collection><item key="src" type="string">a.png</item></collection></img><p>Prose again, with <i>a fault.</i></p><p><x><y><collection><item type="number">1</item></collection></y></x> <b><z><collection><item type="number">2</item></collection></z></b> end</p><pre>rest
of the file</pre></body>
