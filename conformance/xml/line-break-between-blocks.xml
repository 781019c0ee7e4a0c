<body><p><x xml:space="preserve"><p>a</p>
<p>b</p></x></p></body>
