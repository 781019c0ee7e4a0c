package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import java.util.List;

/** The lines of a verbatim block, and the area in which they are laid out. */
public record Listing(List<String> lines, TextArea area) {
  private static final int MAX_UNBROKEN_LINES = 14;

  /** Unless the block has an absolute size, its font shrinks a little to fit the longest line. */
  public static Listing of(Block.Verbatim verbatim, TextArea around) {
    List<String> lines = verbatim.lines();
    TextArea area = around.styled(verbatim.attributes());
    if (!verbatim.attributes().textStyle().hasAbsoluteSize()) {
      int longest = lines.stream().mapToInt(String::length).max().orElse(0);
      double fitting = area.lineWidth() / (TextArea.MONOSPACE_WIDTH * (longest + 3));
      area =
          area.atSize(
              Math.max(area.ems("listing.min-size"), Math.min(area.ems("listing.size"), fitting)));
    }
    return new Listing(lines, area.styled(TextStyle.of(Effect.MONOSPACE)).aligned(Alignment.LEFT));
  }

  public static Listing indented(Block.Verbatim verbatim, TextArea around) {
    return of(verbatim, around.indented(around.page().theme().number("listing.indent"), 0));
  }

  /** Returns whether it is short enough to keep on one page. */
  public boolean isShort() {
    return lines.size() <= MAX_UNBROKEN_LINES;
  }
}
