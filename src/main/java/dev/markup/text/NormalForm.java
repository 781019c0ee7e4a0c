package dev.markup.text;

import java.text.Normalizer;

/** Normalises text to NFC. Most text can skip the JDK's tables, which are slow to load. */
public final class NormalForm {
  private static final char FIRST_COMBINING_MARK = 0x300;
  private static final char FIRST_JAMO_VOWEL = 0x1160;
  private static final char LAST_JAMO = 0x11FF;
  private static final char FIRST_DASH = 0x2010;
  private static final char ELLIPSIS = 0x2026;

  private NormalForm() {}

  /** Returns whether two names are the same, however their accents are composed. */
  public static boolean areEquivalent(String one, String other) {
    return of(one).equals(of(other));
  }

  /** Returns whether a character can compose with the one before it. */
  public static boolean isCombining(int c) {
    if (c < FIRST_COMBINING_MARK) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || (c >= FIRST_JAMO_VOWEL && c <= LAST_JAMO);
  }

  public static String of(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= FIRST_COMBINING_MARK && (c < FIRST_DASH || c > ELLIPSIS)) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
