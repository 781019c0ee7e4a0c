package dev.markup.book;

import dev.markup.io.Resources;
import java.util.Properties;

/** A word that publishing adds to a book. */
public enum Term {
  CONTENTS(0),
  FIGURE(1),
  NOTES(2);

  private static final Properties WORDS = Resources.properties(Term.class, "terms.properties");

  private final int column;

  Term(int column) {
    this.column = column;
  }

  /** Returns the word in the book's language or, if that is not known, in English. */
  public String in(Metadata metadata) {
    String words = WORDS.getProperty(metadata.baseLanguage(), WORDS.getProperty("en"));
    return words.split(",", -1)[column];
  }
}
