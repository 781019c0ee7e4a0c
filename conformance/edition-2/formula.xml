<body><p>a</p><math display="block">b
  c</math><p>d</p><math display="block" label="e">f</math><math display="block">g</math><math display="block"/></body>
