<body><p>one twothree <b>in braces</b> <pair><arg>a</arg><arg>b</arg></pair></p><h1>a long title</h1><p>the end</p><p>Next.</p></body>
