package dev.markup.read;

import org.jspecify.annotations.Nullable;

/** Fits the messages of libraries and of the system into ours. */
public final class Wording {
  private Wording() {}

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
