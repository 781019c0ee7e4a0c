<body><ul><li><p>Save this:</p><pre language="yaml">boat:
  name: Wren
  crew:
    - cook</pre></li></ul><ol><li><p>Then this:</p><pre language="python">for oar in oars:
    row(oar)</pre></li></ol></body>
