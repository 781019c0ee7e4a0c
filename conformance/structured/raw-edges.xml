<body><p><a>
one !} and !}} stay  
</a> <b>a!}b</b> <c><arg>a</arg><arg>b</arg></c> <d> </d></p><e>trimmed  \b{x}</e></body>
