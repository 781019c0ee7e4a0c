<body><p>See <link>the chart</link>.</p></body>
