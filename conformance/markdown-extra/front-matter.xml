<body><hr/><h2>title: Notes</h2></body>
