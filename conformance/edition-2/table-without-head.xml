<body><table><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr><tr><td>---</td><td>---</td></tr></tbody></table><table><tbody><tr><td>e</td></tr></tbody></table><p>f</p></body>
