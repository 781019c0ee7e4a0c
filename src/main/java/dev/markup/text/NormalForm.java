package dev.markup.text;

import java.text.Normalizer;

/** Normalises text to NFC. Most text can skip the JDK's tables, which are slow to load. */
public final class NormalForm {
  private static final char FIRST_COMBINING_MARK = 0x300;
  private static final char FIRST_DASH = 0x2010;
  private static final char ELLIPSIS = 0x2026;

  private NormalForm() {}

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
