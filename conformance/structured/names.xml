<body><p><a.b_2>x</a.b_2> <größe>y</größe> <名前>z</名前> <x_x00B2_>w</x_x00B2_> and <TeX/>. Then <etc.>v</etc.> and <TeX/>...</p></body>
