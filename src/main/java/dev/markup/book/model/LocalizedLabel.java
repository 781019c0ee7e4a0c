package dev.markup.book.model;

import dev.markup.io.Resources;
import java.util.Properties;

/** A word that publishing adds to a book. */
public enum LocalizedLabel {
  CONTENTS(0),
  FIGURE(1),
  NOTES(2);

  private static final Properties LABELS =
      Resources.properties(LocalizedLabel.class, "labels.properties");

  private final int column;

  LocalizedLabel(int column) {
    this.column = column;
  }

  /** Returns the word in the book's language or, if that is not known, in English. */
  public String in(Metadata metadata) {
    String row = LABELS.getProperty(metadata.baseLanguage(), LABELS.getProperty("en"));
    return row.split(",", -1)[column];
  }
}
