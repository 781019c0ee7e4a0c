<body><p><i>\i{a}</i></p><p>b }</p><p>##.</p></body>
