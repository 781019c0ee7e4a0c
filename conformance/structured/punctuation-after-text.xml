<body><b><arg>Note</arg><arg>lost colon</arg></b><p><b>Note</b>: kept, <i>no</i>! and <i>yes</i>; and <i>so</i>on.</p><i><arg>no</arg><arg>lost</arg></i><p><i>yes</i> lost</p></body>
