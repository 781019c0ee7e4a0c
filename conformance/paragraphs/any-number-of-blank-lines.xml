<body><p>Ebb.</p><p>Flow.</p><p>Slack.</p></body>
