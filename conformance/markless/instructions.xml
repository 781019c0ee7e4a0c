<body><meta name="author">The crew</meta><meta name="copyright">None</meta><meta name="language">en</meta><p>A paragraph.</p><label name="first one"/><raw format="latex">\newpage</raw></body>
