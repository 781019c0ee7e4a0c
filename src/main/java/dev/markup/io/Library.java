package dev.markup.io;

import java.util.List;

/**
 * An optional dependency.
 *
 * @param artifact its Maven coordinates
 * @param resource the path of a file that it holds
 */
public record Library(String artifact, String resource) {
  /** Reads and writes JSON. */
  public static final Library JACKSON =
      new Library(
          "com.fasterxml.jackson.core:jackson-core", "com/fasterxml/jackson/core/JsonParser.class");

  /** Lay out PDF, and give it its fonts. */
  public static final List<Library> PDF =
      List.of(
          new Library("org.apache.xmlgraphics:fop-core", "org/apache/fop/apps/Fop.class"),
          // FOP brings this, but on the module path it cannot ask for it.
          new Library("commons-logging:commons-logging", "org/apache/commons/logging/Log.class"),
          new Library(
              "com.mpobjects.jasperreports.font:jasperreports-fonts-liberation",
              "com/mpobjects/jasperreports/fonts/liberation/fonts.xml"),
          new Library(
              "net.sf.jasperreports:jasperreports-fonts",
              "net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"));

  /** Analyses an edited grammar. */
  public static final Library ANTLR = new Library("org.antlr:antlr4", "org/antlr/v4/Tool.class");

  /** Formats citations, and brings the reader of BibTeX. */
  public static final Library CITEPROC =
      new Library("de.undercouch:citeproc-java", "de/undercouch/citeproc/CSL.class");

  /** Lets an assertion carry what was expected and what was found. */
  public static final Library OPENTEST4J =
      new Library("org.opentest4j:opentest4j", "org/opentest4j/AssertionFailedError.class");

  /** Compares trees. */
  public static final Library XMLUNIT =
      new Library("org.xmlunit:xmlunit-core", "org/xmlunit/diff/Comparison.class");

  /**
   * Makes sure that the library is there for something that needs it.
   *
   * @throws IllegalStateException if it is not
   */
  public void require(String user) {
    if (!isPresent()) {
      throw new IllegalStateException(
          user
              + " needs "
              + artifact
              + "; add it to your dependencies or, if it is on the module path already, give java --add-modules ALL-MODULE-PATH");
    }
    // Some have no name as a module to require, wherever a program has put them.
    Module own = Library.class.getModule();
    own.addReads(Library.class.getClassLoader().getUnnamedModule());
    ModuleLayer.boot().modules().forEach(own::addReads);
  }

  public boolean isPresent() {
    return Library.class.getClassLoader().getResource(resource) != null;
  }
}
