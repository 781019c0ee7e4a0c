<body><link_def><link>the <i>chart</i></link><url>https://example.org/chart</url></link_def></body>
