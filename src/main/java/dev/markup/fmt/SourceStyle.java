package dev.markup.fmt;

import dev.markup.notation.Indentation;
import dev.markup.options.ReadOptions;
import dev.markup.read.markup.BlockSyntax;
import dev.markup.read.markup.Constructs;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.SpanSyntax;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TagNames;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.SpanForm;
import dev.markup.schema.Tags;
import dev.markup.source.Line;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.write.tree.markup.Block;
import dev.markup.write.tree.markup.Style;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the syntax that the source uses, which it finds through the ranges in the tree. */
final class SourceStyle implements Style {
  private final List<Line> lines;
  private final BitSet blankLines = new BitSet();
  private final Dialect dialect;
  private final TagNames names;

  /** An edited grammar has given a tree whose shape does not follow the source's. */
  static final class UnknownShapeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  SourceStyle(List<Line> lines, ReadOptions options) {
    this.lines = lines;
    this.dialect = new Dialect(options);
    this.names = new TagNames(options);
    IntStream.rangeClosed(1, lines.size())
        .filter(number -> Syntax.isBlank(line(number)))
        .forEach(blankLines::set);
  }

  @Override
  public List<Block> blocksOf(Element body) {
    List<Block> blocks = new ArrayList<>();
    int nextLine = 1;
    for (Element child : childrenOf(body)) {
      addModeLines(nextLine, child.range().line(), blocks);
      blocks.add(blockFor(child, false));
      nextLine = child.range().endLine() + 1;
    }
    addModeLines(nextLine, lines.size() + 1, blocks);
    return blocks;
  }

  @Override
  public List<Block> blocksIn(Block parent) {
    return childrenOf(parent.element()).stream()
        .map(child -> blockFor(child, parent.form().isList()))
        .toList();
  }

  @Override
  public Optional<SpanSyntax> syntaxOf(Element span, @Nullable Node next) {
    Range range = span.range();
    return dialect
        .constructs()
        .spanAt(line(range.line()), startOf(range))
        .filter(syntax -> !wouldCloseTag(span, syntax))
        .map(
            syntax ->
                hasOpener(span)
                    ? syntax
                    // The token's text is in the element, so there is nothing to reformat.
                    : new SpanSyntax(SpanForm.SYMBOL, asOneLine(typedLines(range)), ""));
  }

  @Override
  public String nameOf(Element element) {
    return element.tag();
  }

  @Override
  public boolean hasHead(Element table) {
    return names.swap(childrenOf(table).get(0).tag()).equals("thead");
  }

  @Override
  public boolean endsTightly(Element section) {
    return followsText(section.range().endLine());
  }

  @Override
  public Optional<List<String>> sourceLines(Block block) {
    Range range = block.element().range();
    return Optional.of(
        switch (block.form()) {
          // An item marker may precede these.
          case LINK_DEFINITION, AS_TYPED -> typedLines(range);
          case FENCE -> {
            String text = block.element().text();
            int count = text.isEmpty() ? 0 : text.split("\n", -1).length;
            yield texts(range.line() + 1, range.line() + count);
          }
          default -> texts(range.line(), range.endLine());
        });
  }

  /** A stray brace in a formula is harmless only until angle brackets around it become braces. */
  private boolean wouldCloseTag(Element span, SpanSyntax syntax) {
    return syntax.form() == SpanForm.RAW_PAIR
        && dialect.constructs().startsTightPair(syntax.opener().charAt(0))
        && !Constructs.isBalancedTex(span.text(), syntax.closer());
  }

  private Block blockFor(Element block, boolean isInList) {
    return Block.of(syntaxOfBlock(block, isInList), block).tight(followsText(block.range().line()));
  }

  private BlockSyntax syntaxOfBlock(Element block, boolean isInList) {
    Range range = block.range();
    String tag = names.swap(block.tag());
    MarkupForm own = tag.equals("dd") && isInList ? MarkupForm.DEFINITION : Tags.of(tag).form();
    // A paragraph or a quote may start with ## too, but then its first child starts there as well.
    if (!hasOpener(block) && own != MarkupForm.SECTION) {
      return BlockSyntax.of(own);
    }
    BlockSyntax typed =
        dialect
            .constructs()
            .blockAt(line(range.line()), startOf(range))
            .orElse(BlockSyntax.of(own == MarkupForm.SECTION ? MarkupForm.AS_TYPED : own));
    if (typed.form() == MarkupForm.SECTION
        && range.line() == range.endLine()
        && block.tag().equals(nameIn(typed))) {
      return new BlockSyntax(MarkupForm.LINE_SECTION, typed.opener(), typed.closer());
    } else if (hasOpener(block) || typed.form() == MarkupForm.TABLE) {
      return typed;
    }
    boolean isList = typed.form().isItem() && block.children().get(0) instanceof Element;
    return BlockSyntax.of(isList ? MarkupForm.LIST : MarkupForm.AS_TYPED);
  }

  private static String nameIn(BlockSyntax section) {
    return section.opener().substring(section.opener().indexOf(' ') + 1);
  }

  /** Only blank lines and mode lines leave nothing in the tree. */
  private void addModeLines(int from, int to, List<Block> blocks) {
    for (int number = from; number < to; number++) {
      if (!blankLines.get(number)) {
        String modeLine = text(number).replaceFirst("^[ \t\ufeff]+", "");
        dialect.applyModeLine(modeLine);
        blocks.add(Block.modeLine(modeLine).tight(followsText(number)));
      }
    }
  }

  private static List<Element> childrenOf(Element parent) {
    if (Indentation.holdsText(parent)) {
      throw new UnknownShapeException();
    }
    return parent.children().stream().map(Element.class::cast).toList();
  }

  private boolean followsText(int number) {
    return number > 1 && !blankLines.get(number - 1);
  }

  private static boolean hasOpener(Element element) {
    Range own = element.range();
    Range first = element.children().isEmpty() ? null : element.children().get(0).range();
    return first == null || own.line() != first.line() || own.column() != first.column();
  }

  private int startOf(Range range) {
    return line(range.line()).indexOfColumn(range.column());
  }

  /** Returns the lines of a range, the first and the last only in part. */
  private List<String> typedLines(Range range) {
    List<String> typed = new ArrayList<>();
    for (int number = range.line(); number <= range.endLine(); number++) {
      Line line = line(number);
      int end = Syntax.endOfText(line);
      end = number == range.endLine() ? Math.min(end, line.indexOfColumn(range.endColumn())) : end;
      typed.add(line.subSequence(number == range.line() ? Math.min(end, startOf(range)) : 0, end));
    }
    return typed;
  }

  private static String asOneLine(List<String> lines) {
    return lines.stream().map(String::strip).collect(Collectors.joining(" "));
  }

  private List<String> texts(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(this::text).toList();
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
