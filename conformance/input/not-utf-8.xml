<body><p>Plain.</p><p>Caf�</p><p>Na�ve</p></body>
