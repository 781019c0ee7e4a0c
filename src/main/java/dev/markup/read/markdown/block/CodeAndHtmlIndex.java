package dev.markup.read.markdown.block;

import dev.markup.html.HtmlTag;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.LineSlice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Locates a container's fenced code and HTML. They are found first, because no line inside them may
 * be mistaken for a marker or a definition.
 */
final class CodeAndHtmlIndex {
  private final List<LineSlice> lines;
  private final BitSet covered = new BitSet(0);
  private final BitSet blockStarts = new BitSet(0);
  private final BitSet afterHtml = new BitSet(0);
  private final NavigableMap<Integer, List<HtmlBlock>> htmlByLine = new TreeMap<>();

  CodeAndHtmlIndex(List<LineSlice> lines) {
    this.lines = lines;
    if (LineSlice.any(lines, line -> mayHaveTag(line) || Fence.at(line) != null)) {
      scan(new JoinedLines(lines));
    }
  }

  /** Returns whether a line starts inside fenced code, an HTML block or a comment. */
  boolean covers(int line) {
    return covered.get(line);
  }

  /** Returns whether a line opens fenced code or an HTML block of this container. */
  boolean startsBlock(int line) {
    return blockStarts.get(line);
  }

  /** Returns whether the previous line ends with an HTML block. */
  boolean followsHtml(int line) {
    return afterHtml.get(line);
  }

  /** Returns the index of the closing fence, given that of the opening fence. */
  int closerOfFence(int line) {
    return covered.nextClearBit(line + 1) - 1;
  }

  /** Returns the HTML blocks that start in a range of lines. */
  List<HtmlBlock> htmlIn(int from, int to) {
    return htmlByLine.isEmpty()
        ? List.of()
        : htmlByLine.subMap(from, to).values().stream().flatMap(List::stream).toList();
  }

  private static boolean mayHaveTag(LineSlice line) {
    int at = line.indexOf('<', 0);
    while (at >= 0 && line.at(at + 1) == ' ') {
      at = line.indexOf('<', at + 1);
    }
    return at >= 0;
  }

  private void scan(JoinedLines joined) {
    HtmlTagFinder tagFinder = new HtmlTagFinder(lines, joined);
    HtmlElementMatcher elements = new HtmlElementMatcher(lines, joined, tagFinder);
    HtmlTag tag = tagFinder.nextInContainer(0, this::addFence);
    while (tag != null) {
      int first = joined.lineAt(tag.start());
      LineSlice line = lines.get(first);
      boolean startsLine =
          !line.isIndented() && tag.start() == joined.startOf(first) + line.indent();
      HtmlBlock block = elements.blockAt(tag, startsLine);
      int end = block == null ? tag.end() : block.end();
      int last = joined.lineAt(end);
      if (block != null || tag.kind() == HtmlTag.Kind.OPAQUE) {
        covered.set(first + 1, last + 1);
      }
      if (block != null) {
        htmlByLine.computeIfAbsent(first, any -> new ArrayList<>()).add(block);
        blockStarts.set(first, blockStarts.get(first) || startsLine);
        afterHtml.set(last + 1, joined.isBlankAfter(end));
      }
      tag = tagFinder.nextInContainer(end, this::addFence);
    }
  }

  private void addFence(int opener, int closer) {
    covered.set(opener + 1, closer + 1);
    LineSlice line = lines.get(opener);
    blockStarts.set(opener, !line.isIndented() && Fence.at(line) != null);
  }
}
