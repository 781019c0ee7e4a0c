<body><p><a b="1" c="two words" flag="true">d</a> <e>f</e> <g xml:lang="fr">h</g> <note name="i"><p>j</p></note></p></body>
