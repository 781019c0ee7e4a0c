package dev.markup.write.tree.markup;

import static dev.markup.read.markup.Syntax.SECTION_INDENT;

import dev.markup.options.ReadOptions;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TextStart;
import dev.markup.tree.Element;
import dev.markup.write.tree.markup.SpanPrinter.Place;
import java.util.List;
import java.util.Optional;

/** Prints one document in the spellings that a {@link Style} chooses. */
public final class BlockPrinter {
  private final Style style;
  private final Dialect dialect;
  private final Filler filler;

  /** Whether the last thing printed is text that the next line would be joined to. */
  private boolean inParagraph;

  private int depth;

  private BlockPrinter(Style style, ReadOptions options, int width) {
    this.style = style;
    this.dialect = new Dialect(options);
    this.filler = new Filler(width, dialect);
  }

  /** Returns a document, with line feeds, for a reader that has these options. */
  public static String print(Element body, Style style, ReadOptions options, int width) {
    BlockPrinter printer = new BlockPrinter(style, options, width);
    printer.blocks(style.blocksOf(body), new Place(0, true));
    return printer.filler.finish();
  }

  /** Prints blocks, the first on the line that has been made ready for it. */
  private void blocks(List<Block> blocks, Place place) {
    for (int i = 0; i < blocks.size(); i++) {
      if (i > 0) {
        startLineFor(blocks.get(i));
      }
      block(blocks.get(i), place);
    }
  }

  private void block(Block block, Place place) {
    Element element = block.element();
    inParagraph = false;
    switch (block.form()) {
      case PARAGRAPH -> spans(place).print(element.children(), paragraphStart());
      case HEADER -> header(element, place);
      case QUOTE, LIST, DEFINITION_LIST ->
          nested(style.blocksIn(block), place.indented(SECTION_INDENT));
      case NUMBERED_ITEM -> item("#", block, place);
      case BULLETED_ITEM -> item("-", block, place);
      case TERM -> oneLine("%", element, "%", place);
      case DEFINITION -> nested(style.blocksIn(block), place);
      case VERBATIM ->
          filler.addLines(style.typedLines(block).orElseGet(() -> verbatim(element, place)));
      case LINK_DEFINITION -> linkDefinition(block, place);
      case DIVIDER -> divider(block, place);
      case SECTION -> section(block, place);
      case LINE_SECTION -> oneLine(opener(element), element, Syntax.SECTION_END, place);
      case SUBDOCUMENT -> subdocument(block, place);
      case MODE_LINE -> modeLine(element.text());
    }
    if (!block.form().endsAsItsLastBlock()) {
      inParagraph = block.form().isProse();
    }
  }

  private void nested(List<Block> blocks, Place place) {
    depth++;
    blocks(blocks, place);
    depth--;
  }

  private void startLineFor(Block block) {
    startLine(block.isTight() && (!inParagraph || block.form().interruptsParagraph()));
  }

  private void startLine(boolean isTight) {
    if (isTight) {
      filler.endLine();
    } else {
      filler.skipLine();
    }
  }

  private TextStart paragraphStart() {
    if (!filler.isAtLineStart()) {
      return TextStart.AFTER_OPENER;
    }
    return depth == 0 ? TextStart.TOP_LEVEL : TextStart.NESTED;
  }

  private void header(Element header, Place place) {
    filler.add("*".repeat(Integer.parseInt(header.tag().substring(1))) + " ", place.base());
    spans(place).print(header.children(), TextStart.TITLE);
  }

  private void item(String marker, Block item, Place place) {
    filler.add(marker, place.base());
    afterOpener(" ", style.blocksIn(item), place.indented(SECTION_INDENT));
  }

  private void subdocument(Block subdocument, Place place) {
    List<Block> blocks = style.blocksIn(subdocument);
    afterOpener("", blocks, place);
    if (!blocks.isEmpty() && !inParagraph) {
      filler.endLine();
    }
  }

  private void afterOpener(String space, List<Block> blocks, Place place) {
    if (!blocks.isEmpty() && blocks.get(0).form().startsAtBase()) {
      filler.add(space, place.base());
    } else if (!blocks.isEmpty()) {
      startLineFor(blocks.get(0));
    }
    nested(blocks, place);
  }

  private void section(Block section, Place place) {
    filler.add(opener(section.element()), place.base());
    List<Block> blocks = style.blocksIn(section);
    if (!blocks.isEmpty()) {
      startLineFor(blocks.get(0));
    }
    nested(blocks, place);
    boolean isInInnerParagraph = inParagraph && !blocks.get(blocks.size() - 1).form().isProse();
    startLine(style.endsTightly(section.element()) && !isInInnerParagraph);
    filler.add(Syntax.SECTION_END, place.base());
  }

  private static String opener(Element section) {
    return Syntax.SECTION_MARK + " " + section.tag();
  }

  private void oneLine(String opener, Element element, String closer, Place place) {
    filler.add(opener + " ", place.base());
    if (!element.children().isEmpty()) {
      spans(place.onOneLine()).print(element.children(), TextStart.TITLE);
      filler.add(" ", place.base());
    }
    filler.add(closer, place.base());
  }

  private static List<String> verbatim(Element pre, Place place) {
    String indentation = " ".repeat(place.base() + Syntax.VERBATIM_INDENT);
    return pre.text().lines().map(line -> line.isEmpty() ? line : indentation + line).toList();
  }

  private void linkDefinition(Block definition, Place place) {
    Optional<List<String>> typed = style.typedLines(definition);
    if (typed.isPresent()) {
      filler.add(typed.get().get(0), place.base());
    } else {
      spans(place.onOneLine()).printLink((Element) definition.element().children().get(0));
      filler.add(" <" + definition.element().children().get(1).text() + ">", place.base());
    }
  }

  private void divider(Block divider, Place place) {
    filler.skipLine();
    filler.addLines(
        style.typedLines(divider).orElse(List.of(" ".repeat(place.base()) + Syntax.DIVIDER)));
    filler.skipLine();
  }

  private void modeLine(String line) {
    filler.add(line, 0);
    dialect.applyModeLine(line);
  }

  private SpanPrinter spans(Place place) {
    return new SpanPrinter(
        filler, dialect, style, place, holder -> block(Block.of(Form.SUBDOCUMENT, holder), place));
  }
}
