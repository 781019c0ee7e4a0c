<body><p><b>Note</b>: stop <TeX/>! Now</p></body>
