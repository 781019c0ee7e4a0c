<body><p><ét>a</ét> <नाम>b</नाम></p></body>
