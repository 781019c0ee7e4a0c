package dev.markup.schema;

/** What the readers and writers of trees know about the standard tags. */
public final class Tags {
  /** What a tag is known to hold. */
  public enum Role {
    /** A block of text, in which all white space counts. */
    TEXT_BLOCK,
    /** A block of blocks. */
    CONTAINER,
    /** A block that may hold either. */
    BLOCK,
    /** A span, or a tag of the writer's own. */
    UNKNOWN
  }

  private Tags() {}

  public static Role roleOf(String tag) {
    return switch (tag) {
      case "p", "pre", "dt", "link_def" -> Role.TEXT_BLOCK;
      case "body", "blockquote", "ol", "ul", "dl", "table", "thead", "tbody", "tr" ->
          Role.CONTAINER;
      case "li", "dd", "hr", "section" -> Role.BLOCK;
      default -> isHeader(tag) ? Role.TEXT_BLOCK : Role.UNKNOWN;
    };
  }

  /** Returns whether a tag is one of the standard blocks. */
  public static boolean isBlock(String tag) {
    return roleOf(tag) != Role.UNKNOWN;
  }

  /** Returns whether a tag is {@code h} and a number. */
  public static boolean isHeader(String tag) {
    boolean matches = tag.length() > 1 && tag.charAt(0) == 'h';
    for (int i = 1; matches && i < tag.length(); i++) {
      matches = tag.charAt(i) >= '0' && tag.charAt(i) <= '9';
    }
    return matches;
  }
}
