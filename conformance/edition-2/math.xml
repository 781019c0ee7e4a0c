<body><p><math>x^2</math> and <math>a + b</math>, <math>\{c\} \$</math>.</p></body>
