package dev.markup.book.math;

import java.util.List;
import java.util.Map;

/**
 * Unicode's mathematical alphabets, such as ℝ, which a browser needs in place of {@code
 * mathvariant}.
 */
final class MathLetters {
  /** In the order of their blocks. */
  private static final List<String> LATIN =
      List.of(
          "bold",
          "italic",
          "bold-italic",
          "script",
          "bold-script",
          "fraktur",
          "bold-fraktur",
          "double-struck",
          "sans-serif",
          "bold-sans-serif",
          "sans-serif-italic",
          "sans-serif-bold-italic",
          "monospace");

  private static final List<String> GREEK =
      List.of("bold", "italic", "bold-italic", "bold-sans-serif", "sans-serif-bold-italic");
  private static final List<String> DIGITS =
      List.of("bold", "double-struck", "sans-serif", "bold-sans-serif", "monospace");

  private static final String LATIN_LETTERS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final String GREEK_LETTERS =
      "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";

  /** Each letter that Unicode had before those blocks, after its plain one. */
  private static final Map<String, String> OLDER =
      Map.of(
          "italic",
          "hℎ",
          "script",
          "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ",
          "fraktur",
          "CℭHℌIℑRℜZℨ",
          "double-struck",
          "CℂHℍNℕPℙQℚRℝZℤ");

  private MathLetters() {}

  static String of(String text, String variant) {
    StringBuilder mapped = new StringBuilder();
    text.codePoints().forEach(c -> mapped.appendCodePoint(of(c, variant)));
    return mapped.toString();
  }

  private static int of(int c, String variant) {
    int older = OLDER.getOrDefault(variant, "").indexOf(c);
    if (older >= 0 && older % 2 == 0) {
      return OLDER.getOrDefault(variant, "").charAt(older + 1);
    }
    int letter = inBlock(c, LATIN_LETTERS, 0x1D400, LATIN.indexOf(variant));
    letter = inBlock(letter, GREEK_LETTERS, 0x1D6A8, GREEK.indexOf(variant));
    return inBlock(letter, "0123456789", 0x1D7CE, DIGITS.indexOf(variant));
  }

  private static int inBlock(int c, String alphabet, int first, int block) {
    return block < 0 || alphabet.indexOf(c) < 0
        ? c
        : first + block * alphabet.length() + alphabet.indexOf(c);
  }
}
