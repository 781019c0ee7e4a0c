package dev.markup.read.markdown;

import dev.markup.html.HtmlTag;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the fenced code and the HTML of a region. These are found before all else, since no line
 * inside them may be taken for a marker or a definition.
 */
final class Survey {
  private final List<Row> rows;
  private final BitSet covered = new BitSet(0);
  private final BitSet blockStarts = new BitSet(0);
  private final BitSet afterHtml = new BitSet(0);
  private final NavigableMap<Integer, List<HtmlBlock>> htmlByRow = new TreeMap<>();

  Survey(List<Row> rows) {
    this.rows = rows;
    if (Row.any(rows, row -> mayHaveTag(row) || Fence.at(row) != null)) {
      scan(new Stretch(rows));
    }
  }

  /** Returns whether a row starts inside fenced code, an HTML block or a comment. */
  boolean covers(int row) {
    return covered.get(row);
  }

  /** Returns whether a row starts with fenced code or an HTML block of this region. */
  boolean startsBlock(int row) {
    return blockStarts.get(row);
  }

  /** Returns whether the row above one ends with an HTML block. */
  boolean followsHtml(int row) {
    return afterHtml.get(row);
  }

  /** Returns the last row of the fenced code that starts at one. */
  int closerOfFence(int row) {
    return covered.nextClearBit(row + 1) - 1;
  }

  /** Returns the HTML blocks that start in some rows. */
  List<HtmlBlock> htmlIn(int from, int to) {
    return htmlByRow.isEmpty()
        ? List.of()
        : htmlByRow.subMap(from, to).values().stream().flatMap(List::stream).toList();
  }

  private static boolean mayHaveTag(Row row) {
    int at = row.indexOf('<', 0);
    while (at >= 0 && row.at(at + 1) == ' ') {
      at = row.indexOf('<', at + 1);
    }
    return at >= 0;
  }

  private void scan(Stretch stretch) {
    Skimmer skimmer = new Skimmer(rows, stretch);
    HtmlElements elements = new HtmlElements(rows, stretch, skimmer);
    HtmlTag tag = skimmer.nextInRegion(0, this::addFence);
    while (tag != null) {
      int first = stretch.rowAt(tag.start());
      Row row = rows.get(first);
      boolean startsRow = !row.isIndented() && tag.start() == stretch.startOf(first) + row.indent();
      HtmlBlock block = elements.blockAt(tag, startsRow);
      int end = block == null ? tag.end() : block.end();
      int last = stretch.rowAt(end);
      if (block != null || tag.kind() == HtmlTag.Kind.OPAQUE) {
        covered.set(first + 1, last + 1);
      }
      if (block != null) {
        htmlByRow.computeIfAbsent(first, any -> new ArrayList<>()).add(block);
        blockStarts.set(first, blockStarts.get(first) || startsRow);
        afterHtml.set(last + 1, stretch.isBlankAfter(end));
      }
      tag = skimmer.nextInRegion(end, this::addFence);
    }
  }

  private void addFence(int opener, int closer) {
    covered.set(opener + 1, closer + 1);
    Row row = rows.get(opener);
    blockStarts.set(opener, !row.isIndented() && Fence.at(row) != null);
  }
}
