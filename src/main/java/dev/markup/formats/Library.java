package dev.markup.formats;

/**
 * An optional dependency.
 *
 * @param artifact its Maven coordinates
 * @param className a class that it holds
 */
public record Library(String artifact, String className) {
  static final Library JACKSON =
      new Library(
          "com.fasterxml.jackson.core:jackson-core", "com.fasterxml.jackson.core.JsonParser");

  void require(String format) {
    try {
      Class.forName(className, false, Library.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "the format "
              + format
              + " needs "
              + artifact
              + "; add it to your dependencies and, on the module path, require its module",
          e);
    }
  }
}
