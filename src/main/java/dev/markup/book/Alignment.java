package dev.markup.book;

import java.util.Locale;

/** How lines lie between the margins. */
public enum Alignment {
  INHERITED,
  LEFT,
  CENTER,
  RIGHT,
  JUSTIFY;

  /** Returns the word that CSS and XSL-FO use. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns this alignment, or the one around it if it has none of its own. */
  public Alignment within(Alignment outer) {
    return this == INHERITED ? outer : this;
  }
}
