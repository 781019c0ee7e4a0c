<body><link_def><link>a</link><url>https://example.org/{x}\y?a=1&amp;b=2</url></link_def></body>
