<body><pre>  deep
less

 middle</pre><quote><pre>a
    b
</pre> c</quote></body>
