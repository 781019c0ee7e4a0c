<body><p><_x0032_nd>a</_x0032_nd> <_x002D_x>b</_x002D_x> <a_x005F_x0041_>c</a_x005F_x0041_> <a_xy>d</a_xy> <_x01D49C_>e</_x01D49C_> <_x0221_>f</_x0221_></p></body>
