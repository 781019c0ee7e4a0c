<body><p>**open <i>closed</i></p><p>**a //b** c</p><p>``code **never** ends</p><p>//across</p><p>indentation//</p></body>
