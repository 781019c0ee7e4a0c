package dev.markup.book.style;

/**
 * A text style, with the name under which a format defines it once.
 *
 * @param name a CSS class, a LaTeX command or an RTF style is made of it; empty for a direct style
 * @param tag the tag of the elements that have it
 */
public record Style(String name, String tag, TextStyle text, Frame frame) {
  public static final Style NONE = direct(TextStyle.NONE);

  /** Starts the name of a standard tag's configured style, since the tag's own name is taken. */
  public static final String PREFIX = "styled-";

  public Style(String name, String tag, TextStyle text) {
    this(name, tag, text, Frame.NONE);
  }

  /** Returns a style that the theme defines. The style sheet has a rule for its name. */
  public static Style ofTheme(String name, TextStyle text) {
    return new Style(name, name, text);
  }

  public static Style direct(TextStyle text) {
    return new Style("", "", text);
  }

  /** Returns whether it is the style of an author's tag that is treated as a standard one. */
  public boolean isAlias() {
    return isNamed() && !name.equals(tag) && !name.equals(PREFIX + tag);
  }

  public boolean isNamed() {
    return !name.isEmpty();
  }
}
