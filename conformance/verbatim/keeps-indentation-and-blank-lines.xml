<body><pre>  a
b


    c</pre><p>Text.</p></body>
