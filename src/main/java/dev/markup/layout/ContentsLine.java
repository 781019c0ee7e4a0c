package dev.markup.layout;

import dev.markup.book.model.TocEntry;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import java.util.ArrayList;
import java.util.List;

/** A line of the table of contents on a page. The top entries have level 1. */
public record ContentsLine(TocEntry entry, int level, TextArea area) {
  /** Returns the lines of an outline, in order. */
  public static List<ContentsLine> of(List<TocEntry> outline, TextArea area) {
    List<ContentsLine> lines = new ArrayList<>();
    add(outline, 1, area.ragged(), lines);
    return lines;
  }

  public double spaceAbove() {
    return area.ems(level == 1 ? "contents.chapter-space" : "contents.section-space");
  }

  private static void add(
      List<TocEntry> entries, int level, TextArea area, List<ContentsLine> lines) {
    for (TocEntry entry : entries) {
      lines.add(
          new ContentsLine(
              entry, level, level == 1 ? area.styled(TextStyle.of(Effect.BOLD)) : area));
      if (level < TocEntry.LISTED_LEVELS) {
        add(
            entry.children(),
            level + 1,
            area.indented(area.page().theme().number("contents.indent"), 0),
            lines);
      }
    }
  }
}
