<body><p>a<note><link_def><link>b</link><url>u</url></link_def></note></p></body>
