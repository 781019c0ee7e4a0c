<body><p><server/> [ a = 1 ]</p><p><b>Smith</b> [1] and <TeX/> [sic] are prose.</p></body>
