package dev.markup.read.structured;

import dev.markup.source.SourceSpan;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts the source lines of a raw argument to its text.
 *
 * @param blockIndent the indentation of the enclosing indented block
 * @param isBlock whether the lines are that whole block, and so also lose trailing white space
 */
record RawTextDecoder(@Nullable BlockIndent blockIndent, boolean isBlock) {
  static final RawTextDecoder SINGLE_LINE = new RawTextDecoder(null, false);

  private static final Pattern LINE_END = Pattern.compile("\r\n|[\n\r\u0085\u2028]");

  /** Strips the block's indentation, and normalises line ends to line feeds. */
  String decode(SourceSpan source) {
    String[] lines =
        LINE_END.split(source.text().replace("" + Cursor.PARAGRAPH_SEPARATOR, "\n\n"), -1);
    int width = blockIndent == null ? 0 : blockIndent.width();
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
