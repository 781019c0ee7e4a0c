package dev.markup.text;

/** What to print for the emoji that no bundled font has. */
public final class Emoji {
  private static final int FIRST_SKIN_TONE = 0x1F3FB;
  private static final int LAST_SKIN_TONE = 0x1F3FF;

  private Emoji() {}

  /** Returns a sign that means the same, or else the character itself. */
  public static int lookalike(int character) {
    return switch (character) {
      case '✅' -> '✔';
      case '❌', '❎' -> '✘';
      case '⭐' -> '★';
      case '❗' -> '!';
      case '❓' -> '?';
      default -> character;
    };
  }

  public static boolean isSkinTone(int character) {
    return character >= FIRST_SKIN_TONE && character <= LAST_SKIN_TONE;
  }
}
