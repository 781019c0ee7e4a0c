package dev.markup.read.commonmark;

import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.List;
import org.commonmark.node.Node;

/** The text that the library parses, and the places in the source of its nodes. */
final class Positions {
  private final List<Line> lines;

  /** The place of the last node that had one. Some that the library makes up have none. */
  private SourceSpan last;

  /** The first lines can be skipped. */
  Positions(List<Line> all, int skipped) {
    this.lines = all.subList(skipped, all.size());
    this.last = all.get(0).sourceSpan(0, 0);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      text.append(line.toString()).append('\n');
    }
    return text.toString();
  }

  SourceSpan of(Node node) {
    var spans = node.getSourceSpans();
    if (spans.isEmpty()) {
      return last.startPoint();
    }
    var from = spans.get(0);
    var to = spans.get(spans.size() - 1);
    Line first = lines.get(from.getLineIndex());
    Line end = lines.get(to.getLineIndex());
    last =
        new SourceSpan(
            first,
            Math.min(from.getColumnIndex(), first.length()),
            end,
            Math.min(to.getColumnIndex() + to.getLength(), end.length()));
    return last;
  }
}
