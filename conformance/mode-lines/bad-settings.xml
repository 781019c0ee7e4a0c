<body><p><aside><p>`a`</p></aside></p></body>
