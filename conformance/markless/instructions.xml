<body><meta name="author">Ines Varga</meta><meta name="copyright">None</meta><meta name="language">en</meta><p>A paragraph.</p><label name="first one"/><raw format="latex">\newpage</raw></body>
