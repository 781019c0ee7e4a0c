<body><table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>c</td><td/></tr><tr><td>d</td><td>e</td><td>f</td></tr></tbody></table><p>| g | h</p></body>
