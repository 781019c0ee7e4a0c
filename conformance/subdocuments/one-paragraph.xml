<body><p>Ebb.<note><p>Out.</p></note> Flow.<comment><p>In.</p></comment></p></body>
