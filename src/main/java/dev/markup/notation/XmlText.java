package dev.markup.notation;

/** Escapes text for XML and HTML. */
public final class XmlText {
  /** The characters that {@link #escape} changes. */
  public static final String ESCAPED = "&<>\r";

  /** The characters that {@link #escapeValue} changes. */
  public static final String ESCAPED_IN_VALUE = ESCAPED + "\"\n\t";

  private XmlText() {}

  /** Escapes the content of an element. */
  public static String escape(String text) {
    // Four searches are faster than one loop, because the JVM vectorises each.
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }

  /** Escapes an attribute value, without adding its double quotes. */
  public static String escapeValue(String text) {
    return escape(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
  }

  /** Writes an attribute, with the space before it. */
  public static void attribute(String name, String value, StringBuilder out) {
    out.append(' ').append(name).append("=\"").append(escapeValue(value)).append('"');
  }
}
