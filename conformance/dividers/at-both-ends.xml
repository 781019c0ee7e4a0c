<body><section>§</section><p>a</p><section>§</section></body>
