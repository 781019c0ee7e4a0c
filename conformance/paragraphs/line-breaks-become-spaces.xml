<body><p>The tide is out again.</p></body>
