<body><h1>Learning C</h1><h1>Learning C#</h1><h1>Closed</h1></body>
