<body><p><link>a <i>b] c|d</i></link></p></body>
