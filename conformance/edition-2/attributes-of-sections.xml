<body><box title="A b"><p>c</p></box><d e="true">f</d></body>
