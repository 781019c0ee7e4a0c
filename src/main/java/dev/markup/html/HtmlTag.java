package dev.markup.html;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A tag, or other HTML that is treated as a unit, between two offsets of a text.
 *
 * @param name the element's name in lower case, or empty for a comment or similar
 */
public record HtmlTag(String source, Kind kind, String name, int start, int end) {
  static final String COMMENT_OPENER = "<!--";
  static final String COMMENT_CLOSER = "-->";
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=>]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++))|>");

  /** How a tag affects the stack of open elements. */
  public enum Kind {
    OPENER,
    CLOSER,
    /** An element that has no content. */
    EMPTY,
    /** A comment, a processing instruction, or a whole element whose content is not prose. */
    OPAQUE
  }

  /** An attribute's value, and the offsets of the whole attribute with its leading space. */
  public record Attribute(String value, int start, int end) {}

  public boolean isComment() {
    return source.startsWith(COMMENT_OPENER, start);
  }

  /** Returns one of the opening tag's attributes. */
  public Optional<Attribute> attribute(String wanted) {
    Matcher next = ATTRIBUTE.matcher(source).region(start, name.isEmpty() ? start : end);
    while (next.find() && next.group(1) != null) {
      if (next.group(1).equalsIgnoreCase(wanted)) {
        String value = next.group(next.group(2) != null ? 2 : next.group(3) != null ? 3 : 4);
        return Optional.of(new Attribute(Entities.decoded(value), next.start(), next.end()));
      }
    }
    return Optional.empty();
  }

  /** Returns the tag's link anchor: its id, or the name of an {@code a}. */
  public Optional<String> id() {
    return attribute("id")
        .or(() -> name.equals("a") ? attribute("name") : Optional.empty())
        .map(Attribute::value)
        .filter(id -> !id.isBlank());
  }

  String text() {
    return source.substring(start, end);
  }
}
