package dev.markup.book;

/**
 * A look, and the logical tag that it belongs to.
 *
 * @param name the tag, or empty for a look that was given in place
 */
public record Style(String name, Look look) {
  /** No tag and no look. */
  public static final Style NONE = new Style("", Look.NONE);

  /** Returns whether the style is a logical tag's, which a format defines once by name. */
  public boolean isNamed() {
    return !name.isEmpty();
  }
}
