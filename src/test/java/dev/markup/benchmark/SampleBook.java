package dev.markup.benchmark;

import java.util.Locale;

/** A made-up book. It has the same words, tags and lines in every language, and in every run. */
public enum SampleBook {
  /** One word in 60 starts a tag or a link. */
  PROSE(60),
  /** One word in 4 does. */
  DENSE(4);

  private final int wordsForTag;

  SampleBook(int wordsForTag) {
    this.wordsForTag = wordsForTag;
  }

  /** Returns as many sections as make at least a number of characters in Markup. */
  String in(Language language, int size) {
    Author measured = new Author(Language.MARKUP, wordsForTag, 1);
    Author wanted = new Author(language, wordsForTag, 1);
    StringBuilder book = new StringBuilder(language.preamble());
    for (int length = 0; length < size; length += measured.nextSection().length()) {
      book.append(wanted.nextSection());
    }
    return book.toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT) + " book";
  }
}
