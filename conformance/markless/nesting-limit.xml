<body><blockquote><blockquote><p>| a</p></blockquote></blockquote><p>**<i><u>b</u></i>**</p></body>
