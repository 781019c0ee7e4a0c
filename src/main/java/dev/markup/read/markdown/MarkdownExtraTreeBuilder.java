package dev.markup.read.markdown;

import static dev.markup.read.TreeParts.around;
import static dev.markup.read.TreeParts.holding;
import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.text;

import dev.markup.read.markdown.syntax.AttributeBlock;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.AbbreviationDefinitionContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.BulletedItemContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.BulletedListContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.CellContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.DefinitionListContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.DescriptionContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.FencedVerbatimContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.HorizontalRuleContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.HtmlCodeContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.HtmlContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.HtmlPhraseContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.IndentedVerbatimContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.LinkDefinitionContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.MarkedHeaderContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.NoteDefinitionContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.NumberedItemContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.NumberedListContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.ParagraphContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.QuoteContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.RowContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.TableContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.TermContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.UnderlinedHeaderContext;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds the tree nodes for the block rules of MarkdownExtraParser.g4. */
final class MarkdownExtraTreeBuilder extends InlineTreeBuilder {
  /** Caps the padding of a short row, so that a tree cannot be far larger than its source. */
  private static final int MAX_PADDING_CELLS = 32;

  @Override
  public List<Node> visitNoteDefinition(NoteDefinitionContext note) {
    return element("note_def", Map.of("name", textOf(note.NOTE_DEFINITION())), note);
  }

  @Override
  public List<Node> visitLinkDefinition(LinkDefinitionContext definition) {
    return List.of();
  }

  @Override
  public List<Node> visitAbbreviationDefinition(AbbreviationDefinitionContext definition) {
    return List.of();
  }

  @Override
  public List<Node> visitParagraph(ParagraphContext paragraph) {
    return element("p", paragraph);
  }

  @Override
  public List<Node> visitQuote(QuoteContext quote) {
    return element("blockquote", quote);
  }

  @Override
  public List<Node> visitHorizontalRule(HorizontalRuleContext rule) {
    return element("hr", rule);
  }

  @Override
  public List<Node> visitMarkedHeader(MarkedHeaderContext heading) {
    int level = textOf(heading.HEADER()).length();
    return element("h" + level, AttributeBlock.read(textOf(heading.ATTRIBUTES())), heading);
  }

  @Override
  public List<Node> visitUnderlinedHeader(UnderlinedHeaderContext heading) {
    String tag = textOf(heading.HEADER_UNDERLINE()).startsWith("=") ? "h1" : "h2";
    return element(tag, AttributeBlock.read(textOf(heading.ATTRIBUTES())), heading);
  }

  @Override
  public List<Node> visitBulletedList(BulletedListContext list) {
    return element("ul", list);
  }

  @Override
  public List<Node> visitNumberedList(NumberedListContext list) {
    int start = Integer.parseInt(textOf(list.numberedItem(0).ORDINAL()).replace(".", ""));
    return element("ol", start > 1 ? Map.of("start", Integer.toString(start)) : Map.of(), list);
  }

  @Override
  public List<Node> visitDefinitionList(DefinitionListContext list) {
    return element("dl", list);
  }

  @Override
  public List<Node> visitBulletedItem(BulletedItemContext item) {
    return element("li", item);
  }

  @Override
  public List<Node> visitNumberedItem(NumberedItemContext item) {
    return element("li", item);
  }

  @Override
  public List<Node> visitTerm(TermContext term) {
    return element("dt", term);
  }

  @Override
  public List<Node> visitDescription(DescriptionContext description) {
    return element("dd", description);
  }

  @Override
  public List<Node> visitIndentedVerbatim(IndentedVerbatimContext code) {
    return verbatim(Map.of(), code.VERBATIM_LINE(), code);
  }

  /** With no word after the fence, the first class names the language. */
  @Override
  public List<Node> visitFencedVerbatim(FencedVerbatimContext code) {
    Map<String, String> attributes = AttributeBlock.read(textOf(code.ATTRIBUTES()));
    String words = textOf(code.LANGUAGE()).replaceFirst("^\\.", "");
    if (words.isEmpty()) {
      putLanguage(attributes.remove("class"), "class", attributes);
    } else {
      putLanguage(words, "options", attributes);
    }
    return verbatim(attributes, code.VERBATIM_LINE(), code);
  }

  @Override
  public List<Node> visitTable(TableContext table) {
    List<Node> rows = content(table);
    List<Map<String, String>> columns =
        columns(table.COLUMN(), ((Element) rows.get(0)).children().size());
    List<Node> sections =
        new ArrayList<>(List.of(section("thead", "th", rows.subList(0, 1), columns)));
    if (rows.size() > 1) {
      sections.add(section("tbody", "td", rows.subList(1, rows.size()), columns));
    }
    return List.of(holding("table", sections, range(table)));
  }

  @Override
  public List<Node> visitRow(RowContext row) {
    return element("tr", row);
  }

  @Override
  public List<Node> visitCell(CellContext cell) {
    return element("td", cell);
  }

  @Override
  public List<Node> visitHtml(HtmlContext html) {
    return element("raw", HTML_FORMAT, html);
  }

  @Override
  public List<Node> visitHtmlCode(HtmlCodeContext code) {
    return text(textOf(code.HTML()), code);
  }

  @Override
  public List<Node> visitHtmlPhrase(HtmlPhraseContext phrase) {
    return element("span", phrase);
  }

  /** Stores the first word as the language, and any others under {@code nameOfRest}. */
  private static void putLanguage(
      @Nullable String words, String nameOfRest, Map<String, String> attributes) {
    if (words != null) {
      String[] firstAndRest = words.split(" +", 2);
      attributes.put("language", firstAndRest[0]);
      if (firstAndRest.length > 1) {
        attributes.put(nameOfRest, firstAndRest[1]);
      }
    }
  }

  private static List<Node> verbatim(
      Map<String, String> attributes, List<TerminalNode> lines, ParserRuleContext block) {
    String code = lines.stream().map(InlineTreeBuilder::textOf).collect(Collectors.joining("\n"));
    return leaf("pre", attributes, code, block);
  }

  /** Returns the attributes of each column's cells. */
  private static List<Map<String, String>> columns(List<TerminalNode> alignments, int count) {
    List<Map<String, String>> columns = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String delimiter = i < alignments.size() ? textOf(alignments.get(i)) : "";
      boolean isLeft = delimiter.startsWith(":-");
      boolean isRight = delimiter.endsWith("-:");
      String side = isLeft && isRight ? "center" : isLeft ? "left" : "right";
      columns.add(isLeft || isRight ? Map.of("align", side) : Map.of());
    }
    return columns;
  }

  private static Element section(
      String tag, String cellTag, List<Node> rows, List<Map<String, String>> columns) {
    rows.replaceAll(row -> fitted((Element) row, cellTag, columns));
    return around(tag, rows);
  }

  /** Returns a row whose cells have the attributes of their columns, padded if it is short. */
  private static Element fitted(Element row, String cellTag, List<Map<String, String>> columns) {
    List<Node> cells = new ArrayList<>();
    for (Node cell : row.children()) {
      cells.add(
          new Element(
              cellTag, columns.get(cells.size()), ((Element) cell).children(), cell.range()));
    }
    Range all = row.range();
    Range end =
        new Range(
            all.file(),
            all.endLine(),
            all.endColumn(),
            all.endLine(),
            all.endColumn(),
            all.input());
    int width = Math.min(columns.size(), cells.size() + MAX_PADDING_CELLS);
    while (cells.size() < width) {
      cells.add(new Element(cellTag, columns.get(cells.size()), List.of(), end));
    }
    return row.withChildren(cells);
  }
}
