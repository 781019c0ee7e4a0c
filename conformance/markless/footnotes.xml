<body><p>A chart<note_ref name="1"/> and a[b] and <note_ref name="2"/></p><note_def name="1">An <i>old</i> one.</note_def><note_def name="2">See <span href="#1">the first</span>.</note_def></body>
