<body><p>\ * _ { } [ ] ( ) &gt; # + - . ! : | \a \&lt;</p><p>© © © — &amp;nosuch; A&amp;B 1 &lt; 2</p></body>
