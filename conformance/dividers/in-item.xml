<body><ul><li><p>§</p><section>§</section><p>a</p></li></ul></body>
