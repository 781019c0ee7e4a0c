<body><p><i>a <b>b <u>c</u></b> d</i></p></body>
