package dev.markup.read.structured;

import dev.markup.source.SourceSpan;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of a raw argument become its text.
 *
 * @param margin that of the indented block that the lines stand in
 * @param isBlock whether they are that whole block, whose lines lose their invisible ends too
 */
record RawText(@Nullable Margin margin, boolean isBlock) {
  static final RawText IN_ONE_LINE = new RawText(null, false);

  private static final Pattern LINE_END = Pattern.compile("\r\n|[\n\r\u0085\u2028]");

  /** Returns the text without the margin, and with a line feed for each kind of line end. */
  String of(SourceSpan typed) {
    String[] lines =
        LINE_END.split(typed.text().replace("" + Cursor.PARAGRAPH_SEPARATOR, "\n\n"), -1);
    int width = margin == null ? 0 : margin.width();
    for (int i = isBlock ? 0 : 1; i < lines.length; i++) {
      int start = 0;
      while (start < Math.min(width, lines[i].length()) && Cursor.isSpace(lines[i].charAt(start))) {
        start++;
      }
      lines[i] = isBlock ? lines[i].substring(start).stripTrailing() : lines[i].substring(start);
    }
    return String.join("\n", lines);
  }
}
