package dev.markup.read.commonmark;

import dev.markup.diagnostic.Code;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Keeps the cells that a table's head has no column for. GitHub and the library drop them. */
final class ExcessCells {
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern LEADING_BAR = Pattern.compile("[ \t]*\\|");

  private ExcessCells() {}

  /** Returns a row with the rest of its line as one more cell, which it reports. */
  static Element addTo(Element row, SourceSpan place, Source source) {
    int from = place.start() + endOfCells(place.text(), row.children().size());
    SourceSpan excess = place.last().sourceSpan(from, place.end());
    String text = BAR.matcher(excess.text()).replaceAll(" ").replace("\\|", "|").strip();
    if (text.isEmpty()) {
      return row;
    }
    source
        .diagnostics()
        .add(
            excess.diagnostic(
                Code.RAGGED_ROW,
                "this row has more cells than the head, so the rest is one cell of plain text",
                "write \\| for a plain bar, in code too"));
    List<Node> cells = new ArrayList<>(row.children());
    cells.add(new Element("td", Map.of(), List.of(new Text(text, excess.range())), excess.range()));
    return row.withChildren(cells);
  }

  /** It counts bars, since the library gives an empty cell no place. */
  private static int endOfCells(String row, int count) {
    if (count == 0) {
      return 0;
    }
    int barsBefore = LEADING_BAR.matcher(row).lookingAt() ? count : count - 1;
    return BAR.matcher(row)
        .results()
        .skip(barsBefore)
        .findFirst()
        .map(MatchResult::start)
        .orElse(row.length());
  }
}
