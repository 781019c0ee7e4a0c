package dev.markup.book.style;

import java.util.Locale;

/** The horizontal alignment of lines. */
public enum Alignment {
  INHERITED,
  LEFT,
  CENTER,
  RIGHT,
  JUSTIFY;

  /** Returns the keyword of CSS and XSL-FO. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns this alignment, or the one around it if it has none of its own. */
  public Alignment within(Alignment outer) {
    return this == INHERITED ? outer : this;
  }
}
