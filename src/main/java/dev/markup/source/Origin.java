package dev.markup.source;

/** The name of a file, and of the input that it is or is included by. */
record Origin(String file, String input) {
  static Origin ofInput(String name) {
    return new Origin(name, name);
  }
}
