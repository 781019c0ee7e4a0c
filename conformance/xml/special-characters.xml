<body><p>a &lt; b &amp;&amp; c &gt; "d" ]]&gt; &amp;amp;</p></body>
