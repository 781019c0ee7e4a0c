<body><p>The tide is out.</p></body>
