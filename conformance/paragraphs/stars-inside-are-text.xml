<body><p>Two *stars* here</p></body>
