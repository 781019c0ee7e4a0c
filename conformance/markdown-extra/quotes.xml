<body><blockquote><p>one lazy</p><blockquote><p>two lazy too</p></blockquote><p>same quote</p></blockquote><h1>outside</h1><p>&gt;</p><p>text</p><blockquote><p>interrupts</p></blockquote></body>
