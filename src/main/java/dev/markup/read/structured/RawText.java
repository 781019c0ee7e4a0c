package dev.markup.read.structured;

import dev.markup.source.Passage;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of a raw argument become its text.
 *
 * @param margin that of the indented block that the lines stand in
 * @param startsLine whether the first line has its indentation too
 */
record RawText(@Nullable Margin margin, boolean startsLine) {
  static final RawText IN_ONE_LINE = new RawText(null, false);

  private static final Pattern LINE_END = Pattern.compile("\r\n|[\n\r\u0085\u2028]");

  /** Returns the text without the margin, and with a line feed for each kind of line end. */
  String of(Passage typed) {
    String[] lines =
        LINE_END.split(typed.text().replace("" + Cursor.PARAGRAPH_SEPARATOR, "\n\n"), -1);
    int width = margin == null ? 0 : margin.width();
    for (int i = startsLine ? 0 : 1; i < lines.length; i++) {
      int start = 0;
      while (start < Math.min(width, lines[i].length()) && Cursor.isSpace(lines[i].charAt(start))) {
        start++;
      }
      lines[i] = lines[i].substring(start);
    }
    return String.join("\n", lines);
  }
}
