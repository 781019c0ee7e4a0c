package dev.markup.fmt;

import dev.markup.read.markup.Syntax;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.Tags;
import dev.markup.source.Line;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.write.tree.markup.Block;
import dev.markup.write.tree.markup.SpanForm;
import dev.markup.write.tree.markup.Style;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps the syntax that the source uses, which it finds through the ranges in the tree. */
final class SourceStyle implements Style {
  private final List<Line> lines;
  private final BitSet blankLines = new BitSet();

  SourceStyle(List<Line> lines) {
    this.lines = lines;
    IntStream.rangeClosed(1, lines.size())
        .filter(number -> Syntax.isBlank(line(number)))
        .forEach(blankLines::set);
  }

  @Override
  public List<Block> blocksOf(Element body) {
    List<Block> blocks = new ArrayList<>();
    int nextLine = 1;
    for (Block block : blocksIn(Block.of(MarkupForm.SECTION, body))) {
      addModeLines(nextLine, block.element().range().line(), blocks);
      blocks.add(block);
      nextLine = block.element().range().endLine() + 1;
    }
    addModeLines(nextLine, lines.size() + 1, blocks);
    return blocks;
  }

  @Override
  public List<Block> blocksIn(Block parent) {
    List<Block> blocks = new ArrayList<>();
    for (Node node : parent.element().children()) {
      Element child = (Element) node;
      MarkupForm form =
          parent.form().isList()
              ? MarkupForm.ofListChild(parent.element(), child)
              : blockForm(child);
      blocks.add(Block.of(form, child).tight(followsText(child.range().line())));
    }
    return blocks;
  }

  @Override
  public SpanForm formOf(Element span) {
    return switch (start(span.range(), 1)) {
      case "[" -> SpanForm.BRACKETS;
      case "|" -> SpanForm.BAR;
      case "`" -> SpanForm.BACKTICKS;
      default -> SpanForm.TAG;
    };
  }

  @Override
  public boolean endsTightly(Element section) {
    return followsText(section.range().endLine());
  }

  @Override
  public Optional<List<String>> sourceLines(Block block) {
    Range range = block.element().range();
    if (block.form() == MarkupForm.LINK_DEFINITION) {
      // An item marker may precede it.
      int start = line(range.line()).indexOfColumn(range.column());
      return Optional.of(List.of(text(range.line()).substring(start)));
    }
    return Optional.of(
        IntStream.rangeClosed(range.line(), range.endLine()).mapToObj(this::text).toList());
  }

  private MarkupForm blockForm(Element block) {
    Range range = block.range();
    // A paragraph or a quote may start with ## too, but then its first child starts there as well.
    boolean hasOpener =
        block.children().isEmpty() || !startTogether(range, block.children().get(0).range());
    if (hasOpener && start(range, Syntax.SECTION_MARK.length()).equals(Syntax.SECTION_MARK)) {
      return range.line() == range.endLine() ? MarkupForm.LINE_SECTION : MarkupForm.SECTION;
    }
    return Tags.of(block.tag()).form();
  }

  /** Only blank lines and mode lines leave nothing in the tree. */
  private void addModeLines(int from, int to, List<Block> blocks) {
    for (int number = from; number < to; number++) {
      if (!blankLines.get(number)) {
        String text = text(number);
        String modeLine = text.substring(text.indexOf(Syntax.MODE_LINE_MARK));
        blocks.add(Block.modeLine(modeLine).tight(followsText(number)));
      }
    }
  }

  private boolean followsText(int number) {
    return number > 1 && !blankLines.get(number - 1);
  }

  private static boolean startTogether(Range one, Range other) {
    return one.line() == other.line() && one.column() == other.column();
  }

  private String start(Range range, int length) {
    Line line = line(range.line());
    int index = line.indexOfColumn(range.column());
    return line.subSequence(index, Math.min(index + length, line.length()));
  }

  private String text(int number) {
    return blankLines.get(number)
        ? ""
        : line(number).subSequence(0, Syntax.endOfText(line(number)));
  }

  private Line line(int number) {
    return lines.get(number - 1);
  }
}
