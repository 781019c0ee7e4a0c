<body><p><a b="&quot;c&quot; \ \d é ]{" e="">f</a></p></body>
