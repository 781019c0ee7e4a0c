<body><pre>* \i{a} [b] \\ } \
- `c` ##.</pre></body>
