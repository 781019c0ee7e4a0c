<body><link_def><link>a</link><url>u</url></link_def></body>
