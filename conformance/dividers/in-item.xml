<body><ul><li><section>§</section><p>a</p></li></ul></body>
