package dev.markup.write.tree.markup;

import static dev.markup.read.markup.Syntax.SECTION_INDENT;

import dev.markup.options.ReadOptions;
import dev.markup.read.markup.BlockSyntax;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TextStart;
import dev.markup.schema.MarkupForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.write.tree.markup.SpanPrinter.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints one document in the syntax that a {@link Style} chooses. */
public final class BlockPrinter {
  private final Style style;
  private final Dialect dialect;
  private final LineWrapper wrapper;

  /** Whether the last thing printed is text that the next line would continue. */
  private boolean inParagraph;

  private int depth;

  private BlockPrinter(Style style, Dialect dialect, int width) {
    this.style = style;
    this.dialect = dialect;
    this.wrapper = new LineWrapper(width, dialect);
  }

  /** Returns the text, with LF line ends, for a reader that uses these options. */
  public static String print(Element body, Style style, ReadOptions options, int width) {
    BlockPrinter printer = new BlockPrinter(style, new Dialect(options), width);
    printer.blocks(style.blocksOf(body), new Layout(0, true));
    return printer.wrapper.finish();
  }

  /** Prints blocks. The caller has already started the line for the first. */
  private void blocks(List<Block> blocks, Layout layout) {
    for (int i = 0; i < blocks.size(); i++) {
      if (i > 0) {
        boolean wouldMerge =
            blocks.get(i - 1).form() == MarkupForm.TABLE
                && blocks.get(i).form() == MarkupForm.TABLE;
        startLineFor(wouldMerge ? blocks.get(i).tight(false) : blocks.get(i));
      }
      block(blocks.get(i), layout);
    }
  }

  private void block(Block block, Layout layout) {
    Element element = block.element();
    inParagraph = false;
    switch (block.form()) {
      case PARAGRAPH -> spans(layout).print(element.children(), paragraphStart());
      case HEADING -> heading(block, layout);
      case QUOTE, LIST, DEFINITION_LIST ->
          nested(style.blocksIn(block), layout.indented(SECTION_INDENT));
      case NUMBERED_ITEM, BULLETED_ITEM, MARKED -> item(block, layout);
      case TERM, LINE_SECTION -> oneLine(block, layout);
      case DEFINITION -> nested(style.blocksIn(block), layout);
      case VERBATIM ->
          wrapper.addLines(
              style
                  .sourceLines(block)
                  .orElseGet(
                      () -> indented(element.text(), layout.base() + Syntax.VERBATIM_INDENT)));
      case LINK_DEFINITION -> linkDefinition(block, layout);
      case DIVIDER -> divider(block, layout);
      case SECTION -> section(block, layout);
      case FENCE -> fence(block, layout);
      case RAW_LINE, WHOLE_LINE -> rawLine(block, layout);
      case TABLE -> table(block, layout);
      case AS_TYPED ->
          wrapper.add(String.join("\n", style.sourceLines(block).orElseThrow()), layout.base());
      case SUBDOCUMENT -> subdocument(block, layout);
      case MODE_LINE -> modeLine(element.text());
    }
    if (!block.form().endsWithLastChild()) {
      inParagraph = block.form().isProse();
    }
  }

  private void nested(List<Block> blocks, Layout layout) {
    depth++;
    blocks(blocks, layout);
    depth--;
  }

  private void startLineFor(Block block) {
    startLine(block.isTight() && (!inParagraph || block.form().interruptsParagraph()));
  }

  private void startLine(boolean isTight) {
    if (isTight) {
      wrapper.endLine();
    } else {
      wrapper.skipLine();
    }
  }

  private TextStart paragraphStart() {
    if (!wrapper.isAtLineStart()) {
      return TextStart.AFTER_OPENER;
    }
    return depth == 0 ? TextStart.TOP_LEVEL : TextStart.NESTED;
  }

  private void heading(Block heading, Layout layout) {
    List<Node> content = heading.element().children();
    wrapper.add(heading.syntax().opener() + " ", layout.base());
    spans(layout).print(content, TextStart.TITLE);
  }

  private void item(Block item, Layout layout) {
    String marker = item.syntax().opener();
    wrapper.add(marker, layout.base());
    afterOpener(" ", style.blocksIn(item), layout.indented(marker.length() + 1));
  }

  private void subdocument(Block subdocument, Layout layout) {
    List<Block> blocks = style.blocksIn(subdocument);
    afterOpener("", blocks, layout);
    if (!blocks.isEmpty() && !inParagraph) {
      wrapper.endLine();
    }
  }

  private void afterOpener(String space, List<Block> blocks, Layout layout) {
    if (!blocks.isEmpty() && blocks.get(0).form().startsAtBase()) {
      wrapper.add(space, layout.base());
    } else if (!blocks.isEmpty()) {
      startLineFor(blocks.get(0));
    }
    nested(blocks, layout);
  }

  private void section(Block section, Layout layout) {
    wrapper.add(section.syntax().opener(), layout.base());
    List<Block> blocks = style.blocksIn(section);
    if (!blocks.isEmpty()) {
      startLineFor(blocks.get(0));
    }
    nested(blocks, layout);
    boolean isInInnerParagraph = inParagraph && !blocks.get(blocks.size() - 1).form().isProse();
    startLine(style.endsTightly(section.element()) && !isInInnerParagraph);
    wrapper.add(section.syntax().closer(), layout.base());
  }

  private void oneLine(Block block, Layout layout) {
    wrapper.add(block.syntax().opener() + " ", layout.base());
    if (!block.element().children().isEmpty()) {
      spans(layout.onOneLine()).print(block.element().children(), TextStart.TITLE);
      wrapper.add(" ", layout.base());
    }
    wrapper.add(block.syntax().closer(), layout.base());
  }

  private void rawLine(Block block, Layout layout) {
    String text = block.form() == MarkupForm.RAW_LINE ? block.element().text() : "";
    wrapper.add(
        Stream.of(block.syntax().opener(), text, block.syntax().closer())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" ")),
        layout.base());
  }

  private void fence(Block fence, Layout layout) {
    List<String> lines =
        new ArrayList<>(
            style
                .sourceLines(fence)
                .orElseGet(() -> indented(fence.element().text(), layout.base())));
    lines.add(" ".repeat(layout.base()) + fence.syntax().closer());
    wrapper.add(fence.syntax().opener(), layout.base());
    wrapper.addLines(lines);
  }

  private void table(Block table, Layout layout) {
    PipeTable rows = new PipeTable(table.element(), style.hasHead(table.element()), this::cell);
    for (String line : rows.lines(table.syntax(), dialect.constructs().cellSeparator())) {
      wrapper.add(line, layout.base());
      wrapper.endLine();
    }
  }

  private String cell(Element cell) {
    BlockPrinter printer = new BlockPrinter(style, dialect, Integer.MAX_VALUE);
    printer.spans(new Layout(0, false)).printCell(cell.children());
    return printer.wrapper.finish().replaceFirst("\n$", "");
  }

  private static List<String> indented(String text, int columns) {
    String indentation = " ".repeat(columns);
    return text.isEmpty()
        ? List.of()
        : Stream.of(text.split("\n", -1))
            .map(line -> line.isEmpty() ? line : indentation + line)
            .toList();
  }

  private void linkDefinition(Block definition, Layout layout) {
    Optional<List<String>> source = style.sourceLines(definition);
    if (source.isPresent()) {
      wrapper.add(source.get().get(0), layout.base());
    } else {
      spans(layout.onOneLine()).printLink((Element) definition.element().children().get(0));
      wrapper.add(" <" + definition.element().children().get(1).text() + ">", layout.base());
    }
  }

  private void divider(Block divider, Layout layout) {
    wrapper.skipLine();
    wrapper.addLines(
        style
            .sourceLines(divider)
            .orElse(List.of(" ".repeat(layout.base()) + divider.syntax().opener())));
    wrapper.skipLine();
  }

  private void modeLine(String line) {
    wrapper.add(line, 0);
    dialect.applyModeLine(line);
  }

  private SpanPrinter spans(Layout layout) {
    return new SpanPrinter(
        wrapper,
        dialect,
        style,
        layout,
        parent -> block(Block.of(BlockSyntax.of(MarkupForm.SUBDOCUMENT), parent), layout));
  }
}
