<body><blockquote><p><i>ebb </i> and <b>flow </b> on</p></blockquote></body>
