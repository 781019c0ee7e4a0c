<body><aside><h1>Knots</h1><ul><li><p>reef</p></li></ul></aside><p>After.</p></body>
