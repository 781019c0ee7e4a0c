package dev.markup.write.tree.markup;

import static dev.markup.read.markup.Syntax.SECTION_INDENT;

import dev.markup.options.ReadOptions;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TextStart;
import dev.markup.schema.MarkupForm;
import dev.markup.tree.Element;
import dev.markup.write.tree.markup.SpanPrinter.Layout;
import java.util.List;
import java.util.Optional;

/** Prints one document in the syntax that a {@link Style} chooses. */
public final class BlockPrinter {
  private final Style style;
  private final Dialect dialect;
  private final LineWrapper wrapper;

  /** Whether the last thing printed is text that the next line would continue. */
  private boolean inParagraph;

  private int depth;

  private BlockPrinter(Style style, ReadOptions options, int width) {
    this.style = style;
    this.dialect = new Dialect(options);
    this.wrapper = new LineWrapper(width, dialect);
  }

  /** Returns the text, with LF line ends, for a reader that uses these options. */
  public static String print(Element body, Style style, ReadOptions options, int width) {
    BlockPrinter printer = new BlockPrinter(style, options, width);
    printer.blocks(style.blocksOf(body), new Layout(0, true));
    return printer.wrapper.finish();
  }

  /** Prints blocks. The caller has already started the line for the first. */
  private void blocks(List<Block> blocks, Layout layout) {
    for (int i = 0; i < blocks.size(); i++) {
      if (i > 0) {
        startLineFor(blocks.get(i));
      }
      block(blocks.get(i), layout);
    }
  }

  private void block(Block block, Layout layout) {
    Element element = block.element();
    inParagraph = false;
    switch (block.form()) {
      case PARAGRAPH -> spans(layout).print(element.children(), paragraphStart());
      case HEADING -> heading(element, layout);
      case QUOTE, LIST, DEFINITION_LIST ->
          nested(style.blocksIn(block), layout.indented(SECTION_INDENT));
      case NUMBERED_ITEM -> item("#", block, layout);
      case BULLETED_ITEM -> item("-", block, layout);
      case TERM -> oneLine("%", element, "%", layout);
      case DEFINITION -> nested(style.blocksIn(block), layout);
      case VERBATIM ->
          wrapper.addLines(style.sourceLines(block).orElseGet(() -> verbatim(element, layout)));
      case LINK_DEFINITION -> linkDefinition(block, layout);
      case DIVIDER -> divider(block, layout);
      case SECTION -> section(block, layout);
      case LINE_SECTION -> oneLine(opener(element), element, Syntax.SECTION_END, layout);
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

  private void heading(Element heading, Layout layout) {
    wrapper.add("*".repeat(Integer.parseInt(heading.tag().substring(1))) + " ", layout.base());
    spans(layout).print(heading.children(), TextStart.TITLE);
  }

  private void item(String marker, Block item, Layout layout) {
    wrapper.add(marker, layout.base());
    afterOpener(" ", style.blocksIn(item), layout.indented(SECTION_INDENT));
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
    wrapper.add(opener(section.element()), layout.base());
    List<Block> blocks = style.blocksIn(section);
    if (!blocks.isEmpty()) {
      startLineFor(blocks.get(0));
    }
    nested(blocks, layout);
    boolean isInInnerParagraph = inParagraph && !blocks.get(blocks.size() - 1).form().isProse();
    startLine(style.endsTightly(section.element()) && !isInInnerParagraph);
    wrapper.add(Syntax.SECTION_END, layout.base());
  }

  private static String opener(Element section) {
    return Syntax.SECTION_MARK + " " + section.tag();
  }

  private void oneLine(String opener, Element element, String closer, Layout layout) {
    wrapper.add(opener + " ", layout.base());
    if (!element.children().isEmpty()) {
      spans(layout.onOneLine()).print(element.children(), TextStart.TITLE);
      wrapper.add(" ", layout.base());
    }
    wrapper.add(closer, layout.base());
  }

  private static List<String> verbatim(Element pre, Layout layout) {
    String indentation = " ".repeat(layout.base() + Syntax.VERBATIM_INDENT);
    return pre.text().lines().map(line -> line.isEmpty() ? line : indentation + line).toList();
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
        style.sourceLines(divider).orElse(List.of(" ".repeat(layout.base()) + Syntax.DIVIDER)));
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
        parent -> block(Block.of(MarkupForm.SUBDOCUMENT, parent), layout));
  }
}
