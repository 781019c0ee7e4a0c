<body><p>a * b</p><p>c ## d</p><p>e % f %</p><p>g # h</p><p>i ## j k ##.</p></body>
