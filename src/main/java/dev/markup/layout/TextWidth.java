package dev.markup.layout;

/** Estimates the width of text in ems, without a font. */
public final class TextWidth {
  /** The mean width of a character, with some to spare. */
  public static final double CHARACTER = 0.56;

  static final double MONOSPACE = 0.601;
  static final double BOLD_FACTOR = 1.15;

  private static final double CAPITAL = 0.78;
  private static final double WIDEST = 1;
  private static final int FIRST_SYMBOL = 0x2100;
  private static final int FIRST_EAST_ASIAN = 0x2E80;

  private TextWidth() {}

  static double of(String text) {
    return text.codePoints().mapToDouble(TextWidth::of).sum();
  }

  /** Returns how many columns of a monospace font a character takes. */
  public static int columnsOf(int character) {
    return isZeroWidth(character) ? 0 : character >= FIRST_EAST_ASIAN ? 2 : 1;
  }

  private static boolean isZeroWidth(int character) {
    int type = character <= '~' ? Character.UNASSIGNED : Character.getType(character);
    return type == Character.NON_SPACING_MARK || type == Character.FORMAT;
  }

  static double of(int character) {
    if ((character >= 'a' && character <= 'z') || character == ' ') {
      return character == 'm' || character == 'w' ? CAPITAL : CHARACTER;
    } else if (isZeroWidth(character)) {
      return 0;
    } else if ("MW@%—…ÆŒœЖМФШЩЮ".indexOf(character) >= 0 || character >= FIRST_SYMBOL) {
      return WIDEST;
    }
    return Character.isUpperCase(character) || "&æжфшщю".indexOf(character) >= 0
        ? CAPITAL
        : CHARACTER;
  }
}
