<body><ul><li><p>a</p></li></ul><section>§</section><ul><li><p>b</p></li></ul></body>
