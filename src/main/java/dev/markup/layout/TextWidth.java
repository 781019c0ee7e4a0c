package dev.markup.layout;

/** Estimates the width of text in ems, without a font. */
public final class TextWidth {
  /** The mean width of a character, with some to spare. */
  public static final double CHARACTER = 0.56;

  private static final double CAPITAL = 0.76;
  private static final double WIDEST = 1;
  private static final int FIRST_SYMBOL = 0x2100;

  private TextWidth() {}

  static double of(String text) {
    return text.codePoints().mapToDouble(TextWidth::of).sum();
  }

  private static double of(int character) {
    if ("MW@%—…ЖМФШЩЮ".indexOf(character) >= 0 || character >= FIRST_SYMBOL) {
      return WIDEST;
    }
    return Character.isUpperCase(character) || "mw&".indexOf(character) >= 0 ? CAPITAL : CHARACTER;
  }
}
