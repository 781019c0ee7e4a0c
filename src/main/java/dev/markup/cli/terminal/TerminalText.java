package dev.markup.cli.terminal;

/** Sanitises a document's text for a terminal, and measures its display width. */
public final class TerminalText {
  private static final String TAB = "        ";
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  /** First and last code points of the main ranges that terminals draw two cells wide. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F},
    {0x2E80, 0xA4CF},
    {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F},
    {0xFF01, 0xFF60},
    {0x1F300, 0x1FAFF},
    {0x20000, 0x3FFFD}
  };

  private TerminalText() {}

  /** Replaces each character that would control the terminal with a visible symbol. */
  public static String sanitize(String text) {
    StringBuilder shown = new StringBuilder();
    text.replace("\t", TAB).codePoints().forEach(c -> shown.appendCodePoint(visible(c)));
    return shown.toString();
  }

  /** Returns how many cells the sanitised text occupies. */
  static int width(String text) {
    return sanitize(text).codePoints().map(TerminalText::cells).sum();
  }

  private static int visible(int c) {
    if (c < ' ') {
      return CONTROL_PICTURES + c;
    }
    boolean reordersOrBreaks = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c) || reordersOrBreaks ? REPLACEMENT : c;
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    for (int[] range : WIDE) {
      if (c >= range[0] && c <= range[1]) {
        return 2;
      }
    }
    return 1;
  }
}
