<body><table><thead><tr><th/><th>a</th></tr></thead></table></body>
