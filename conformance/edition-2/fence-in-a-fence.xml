<body><pre>```
a
```
   ````</pre></body>
