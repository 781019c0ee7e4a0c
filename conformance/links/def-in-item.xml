<body><ul><li><p><link>a</link></p><link_def><link>a</link><url>u</url></link_def></li></ul></body>
