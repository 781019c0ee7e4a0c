<body><p>! label nothing before</p><p>! inclde a.mess</p><p>! set colour red</p><p>! set line-break-mode maybe</p><p>! set author</p><ul><li><p>! label alone</p></li></ul></body>
