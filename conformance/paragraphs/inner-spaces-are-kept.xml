<body><p>Ebb.  Flow.</p></body>
