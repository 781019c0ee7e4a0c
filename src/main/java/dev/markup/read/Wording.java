package dev.markup.read;

import org.jspecify.annotations.Nullable;

/** Fits other text into our messages: a library's, the system's or a document's. */
public final class Wording {
  private Wording() {}

  /**
   * Returns text in double quotes, with a sign for each line end, tab and no-break space. Escapes
   * would not do, in languages that are full of backslashes.
   */
  public static String quoted(String text) {
    return '"'
        + text.replace('\n', '↵').replace('\r', '␍').replace('\t', '⇥').replace('\u00a0', '⍽')
        + '"';
  }

  /** Returns a sentence as a clause, with no capital and no full stop. */
  public static String asClause(@Nullable String sentence) {
    String text = sentence == null ? "" : sentence.strip().replaceFirst("\\.$", "");
    if (text.length() < 2) {
      return "no reason is given";
    }
    boolean isAcronym = Character.isUpperCase(text.charAt(1));
    return isAcronym ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }
}
