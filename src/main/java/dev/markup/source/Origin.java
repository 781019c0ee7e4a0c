package dev.markup.source;

/** The name of a file, and of the top-level input that includes it or is that file. */
record Origin(String file, String input) {
  static Origin ofInput(String name) {
    return new Origin(name, name);
  }
}
