<body><p><link href="https://example.invalid/">café</link> x<note_ref name="é"/> <abbr title="summer">ÉTÉ</abbr></p><note_def name="é"><p>note</p></note_def></body>
