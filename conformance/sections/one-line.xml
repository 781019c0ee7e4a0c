<body><dateline>5 <i>May</i></dateline><toc/></body>
