<body><link_def><link>a</link><url>u</url></link_def><link_def><link>b</link><url>v</url></link_def></body>
