package dev.markup.formats;

/**
 * An optional dependency.
 *
 * @param artifact its Maven coordinates
 * @param className a class that it holds
 */
public record Library(String artifact, String className) {
  /** Reads and writes JSON. */
  public static final Library JACKSON =
      new Library(
          "com.fasterxml.jackson.core:jackson-core", "com.fasterxml.jackson.core.JsonParser");

  /** Reads flags. */
  public static final Library PICOCLI = new Library("info.picocli:picocli", "picocli.CommandLine");

  /** Compares trees. */
  public static final Library XMLUNIT =
      new Library("org.xmlunit:xmlunit-core", "org.xmlunit.diff.Comparison");

  /**
   * Makes sure that the library is there for something that needs it.
   *
   * @throws IllegalStateException if it is not
   */
  public void require(String user) {
    try {
      Class.forName(className, false, Library.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          user
              + " needs "
              + artifact
              + "; add it to your dependencies and, on the module path, require its module",
          e);
    }
  }
}
