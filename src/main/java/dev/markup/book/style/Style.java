package dev.markup.book.style;

/**
 * A text style, with the name under which a format defines it once.
 *
 * @param name a CSS class, a LaTeX command or an RTF style is made of it; empty for a direct style
 * @param tag the tag of the elements that have it
 */
public record Style(String name, String tag, TextStyle text) {
  public static final Style NONE = direct(TextStyle.NONE);

  public static Style direct(TextStyle text) {
    return new Style("", "", text);
  }

  public boolean isNamed() {
    return !name.isEmpty();
  }
}
