package dev.markup.write;

import dev.markup.book.Look;
import dev.markup.book.Topic;
import java.util.ArrayList;
import java.util.List;

/** A line of the table of contents on a page. The top topics have level 1. */
public record ContentsLine(Topic topic, int level, TextArea area) {
  /** Returns the lines of an outline, in order. */
  public static List<ContentsLine> of(List<Topic> outline, TextArea area) {
    List<ContentsLine> lines = new ArrayList<>();
    add(outline, 1, area.ragged(), lines);
    return lines;
  }

  private static void add(List<Topic> topics, int level, TextArea area, List<ContentsLine> lines) {
    for (Topic topic : topics) {
      lines.add(
          new ContentsLine(
              topic, level, level == 1 ? area.styled(Look.of(Look.Effect.BOLD)) : area));
      if (level < Topic.LISTED_LEVELS) {
        add(topic.subtopics(), level + 1, area.indented(0.8, 0), lines);
      }
    }
  }
}
