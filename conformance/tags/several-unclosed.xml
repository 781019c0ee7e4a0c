<body><p><i>a <b>b</b></i></p></body>
