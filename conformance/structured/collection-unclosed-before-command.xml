<body><server><collection><item key="port" type="number">80</item></collection></server><h1>Title</h1></body>
