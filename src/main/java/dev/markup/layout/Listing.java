package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.CodeLine;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import java.util.ArrayList;
import java.util.List;

/** The lines of a verbatim block, wrapped to fit the area in which they are laid out. */
public record Listing(List<Line> lines, TextArea area) {
  /** Starts a line that continues the one before, and is followed by a space. */
  public static final String CONTINUATION_MARK = "↪";

  private static final int MAX_UNBROKEN_LINES = 14;
  private static final int MARK_COLUMNS = 2;
  private static final int MIN_COLUMNS = 2 * MARK_COLUMNS;

  /**
   * A printed line.
   *
   * @param gutter its number and the space after that, all blank on a continuation, or empty
   * @param indentation the spaces before the mark, if the line is a continuation
   */
  public record Line(String gutter, boolean isContinuation, String indentation, CodeLine code) {
    /** Returns what comes between the gutter and the code. */
    public String lead() {
      return isContinuation ? indentation + CONTINUATION_MARK + " " : "";
    }
  }

  /** Lays out a listing. All those of a book have one size, relative to the text around them. */
  public static Listing of(Block.Verbatim verbatim, TextArea around) {
    TextArea area =
        around
            .indented(around.page().theme().number("listing.indent"), 0)
            .inset(paddingIn(around), paddingIn(around))
            .atSize(around.size() * around.page().listingScale())
            .styled(verbatim.attributes())
            .styled(TextStyle.of(Effect.MONOSPACE))
            .aligned(Alignment.LEFT);
    // RTF rounds a size to half a point.
    double size = Math.max(area.size(), Math.round(area.size() * 2) / 2.0);
    int columns = (int) Math.max(MIN_COLUMNS, area.lineWidth() / (size * TextWidth.MONOSPACE));
    List<CodeLine> code = verbatim.lines();
    int gutter = columns > 4 * MIN_COLUMNS ? CodeLine.gutterOf(code) : 0;
    List<Line> lines = new ArrayList<>();
    code.forEach(line -> wrap(line.withoutTabs(), gutter, columns - gutter, lines));
    return new Listing(lines, area);
  }

  /** Returns the space between a listing's text and the edge of its background. */
  public static double paddingIn(TextArea around) {
    return around.page().theme().color("listing.background").isEmpty() || !around.canIndent()
        ? 0
        : around.ems("listing.padding");
  }

  /** Returns whether it is short enough to keep on one page. */
  public boolean isShort() {
    return lines.size() <= MAX_UNBROKEN_LINES;
  }

  /** Breaks after a space if there is one in the second half of the line. */
  private static void wrap(CodeLine code, int gutter, int columns, List<Line> lines) {
    String line = code.text().length() > columns ? code.text().stripTrailing() : code.text();
    int indentation =
        Math.min(line.length() - line.stripLeading().length(), columns / 2 - MARK_COLUMNS);
    int start = 0;
    do {
      int room = start == 0 ? columns : columns - indentation - MARK_COLUMNS;
      int end = endOfColumns(line, start, room);
      int space = line.substring(start, end).lastIndexOf(' ');
      end = end < line.length() && space > (end - start) / 2 ? start + space + 1 : end;
      String number = start > 0 || gutter == 0 ? "" : code.number() + "  ";
      lines.add(
          new Line(
              " ".repeat(gutter - number.length()) + number,
              start > 0,
              " ".repeat(indentation),
              code.slice(start, end)));
      start = end;
    } while (start < line.length());
  }

  private static int endOfColumns(String line, int start, int columns) {
    int end = start;
    for (int used = 0; end < line.length(); end = line.offsetByCodePoints(end, 1)) {
      used += TextWidth.columnsOf(line.codePointAt(end));
      if (used > columns) {
        break;
      }
    }
    return end;
  }
}
