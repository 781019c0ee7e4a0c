<body><p>One line and the next.</p><p>Two<br/>lines, and a    tab.</p></body>
