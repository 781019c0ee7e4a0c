<body><p>Before.</p><blockquote><h2>Part</h2><p>Leaf.</p></blockquote><label name="quoted"/><p>still **hidden**</p></body>
