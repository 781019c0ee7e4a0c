<body><p>Open C:\temp now</p></body>
