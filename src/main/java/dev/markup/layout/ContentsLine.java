package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.TocEntry;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of the table of contents on a page, or of a list of figures.
 *
 * @param level 1 for the top entries and the chapters of a part, and 0 for a part
 * @param numberWidth the room for the numbers of this entry and its siblings, or 0 if its number is
 *     just text
 */
public record ContentsLine(TocEntry entry, int level, TextArea area, double numberWidth) {
  /** Returns the lines of a table of contents, in order. */
  public static List<ContentsLine> of(Block.Contents contents, int depth, TextArea area) {
    List<ContentsLine> lines = new ArrayList<>();
    add(
        contents.entries(),
        contents.isOutline() ? 1 : 2,
        contents.isOutline() ? depth : 2,
        area.ragged(),
        lines);
    return lines;
  }

  public double spaceAbove() {
    return area.ems(
        level == 0
            ? "contents.part-space"
            : level == 1 ? "contents.chapter-space" : "contents.section-space");
  }

  /** Returns whether dots lead to the page number. */
  public boolean hasDots() {
    return level > 1 || area.page().theme().isOn("contents.chapter-dots");
  }

  /** Returns its text, with its number if that has no column. */
  public List<Inline> text() {
    return numberWidth > 0 ? entry.content() : entry.line();
  }

  private static void add(
      List<TocEntry> entries, int level, int depth, TextArea area, List<ContentsLine> lines) {
    double widest =
        entries.stream()
            .filter(entry -> entry.level() > 0)
            .mapToDouble(entry -> TextWidth.of(entry.number()))
            .max()
            .orElse(0);
    double room = widest == 0 ? 0 : (widest + 0.7) * area.size();
    for (TocEntry entry : entries) {
      if (entry.level() == 0) {
        lines.add(new ContentsLine(entry, 0, area.themed("contents.part-style"), 0));
        add(entry.children(), level, depth, area, lines);
        continue;
      }
      lines.add(
          new ContentsLine(
              entry,
              level,
              level == 1 ? area.themed("contents.chapter-style") : area,
              entry.number().isEmpty() ? 0 : room));
      if (level < depth) {
        add(
            entry.children(),
            level + 1,
            depth,
            entry.number().isEmpty()
                ? area.indented(area.page().theme().number("contents.indent"), 0)
                : area.inset(room, 0),
            lines);
      }
    }
  }
}
