<body><p><my-tag>a</my-tag> <c_x002B__x002B_>b</c_x002B__x002B_> <v1.2>c</v1.2> <snake_case>d</snake_case> <été>e</été></p></body>
