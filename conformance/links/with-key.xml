<body><p>See <link>the <i>new</i> chart<key>chart <b>2</b></key></link>.</p></body>
