package dev.markup.read.markup;

import static dev.markup.read.TreeParts.element;
import static dev.markup.read.TreeParts.passage;
import static dev.markup.read.TreeParts.range;

import dev.markup.read.RuleTree;
import dev.markup.read.SourceToken;
import dev.markup.read.markup.MarkupParser.BlockContext;
import dev.markup.read.markup.MarkupParser.BulletedItemContext;
import dev.markup.read.markup.MarkupParser.BulletedListContext;
import dev.markup.read.markup.MarkupParser.CodeContext;
import dev.markup.read.markup.MarkupParser.DefinitionContext;
import dev.markup.read.markup.MarkupParser.DefinitionListContext;
import dev.markup.read.markup.MarkupParser.DividerContext;
import dev.markup.read.markup.MarkupParser.EscapeContext;
import dev.markup.read.markup.MarkupParser.HeaderContext;
import dev.markup.read.markup.MarkupParser.IndentedBlockContext;
import dev.markup.read.markup.MarkupParser.KeyContext;
import dev.markup.read.markup.MarkupParser.LineBreakContext;
import dev.markup.read.markup.MarkupParser.LineSectionContext;
import dev.markup.read.markup.MarkupParser.LinkContext;
import dev.markup.read.markup.MarkupParser.LinkDefinitionContext;
import dev.markup.read.markup.MarkupParser.NumberedItemContext;
import dev.markup.read.markup.MarkupParser.NumberedListContext;
import dev.markup.read.markup.MarkupParser.ParagraphContext;
import dev.markup.read.markup.MarkupParser.QuoteContext;
import dev.markup.read.markup.MarkupParser.SpanContext;
import dev.markup.read.markup.MarkupParser.SubdocumentContext;
import dev.markup.read.markup.MarkupParser.TaggedSectionContext;
import dev.markup.read.markup.MarkupParser.TermContext;
import dev.markup.read.markup.MarkupParser.TextContext;
import dev.markup.read.markup.MarkupParser.VerbatimContext;
import dev.markup.source.Passage;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Turns the parse tree into the document's tree. An alternative that only names another rule needs
 * no method: it gives that rule's node.
 */
final class MarkupTreeBuilder extends MarkupParserBaseVisitor<Node> {
  /** Returns the node for a child of {@code document}, or none for a mode line. */
  List<Node> topLevel(ParserRuleContext child) {
    return child instanceof BlockContext ? List.of(visit(child)) : List.of();
  }

  @Override
  public Node visitParagraph(ParagraphContext paragraph) {
    return element("p", content(paragraph), range(paragraph));
  }

  @Override
  public Node visitHeader(HeaderContext header) {
    return element("h" + passage(header.STARS()).length(), content(header), range(header));
  }

  @Override
  public Node visitIndentedBlock(IndentedBlockContext block) {
    return visit(block.indented());
  }

  @Override
  public Node visitLinkDefinition(LinkDefinitionContext definition) {
    Passage label =
        passage(definition.LINK_DEFINITION_OPEN()).through(passage(definition.LINK_CLOSE()));
    Node link = element("link", content(definition.label()), label.range());
    Node url = literal("url", passage(definition.URL()));
    return element("link_def", List.of(link, url), range(definition));
  }

  @Override
  public Node visitTaggedSection(TaggedSectionContext section) {
    String name = Spelling.sectionName(passage(section.SECTION_OPEN()));
    return element(name, content(section.blocks()), range(section));
  }

  @Override
  public Node visitLineSection(LineSectionContext section) {
    String name = Spelling.sectionName(passage(section.LINE_SECTION_OPEN()));
    return element(name, content(section), range(section));
  }

  @Override
  public Node visitDivider(DividerContext divider) {
    return element("section", List.of(text(passage(divider.DIVIDER()))), range(divider));
  }

  @Override
  public Node visitQuote(QuoteContext quote) {
    return around("blockquote", content(quote));
  }

  @Override
  public Node visitNumberedList(NumberedListContext list) {
    return around("ol", content(list));
  }

  @Override
  public Node visitNumberedItem(NumberedItemContext item) {
    return element("li", content(item.blocks()), range(item));
  }

  @Override
  public Node visitBulletedList(BulletedListContext list) {
    return around("ul", content(list));
  }

  @Override
  public Node visitBulletedItem(BulletedItemContext item) {
    return element("li", content(item.blocks()), range(item));
  }

  @Override
  public Node visitDefinitionList(DefinitionListContext list) {
    return around("dl", content(list));
  }

  @Override
  public Node visitTerm(TermContext term) {
    return element("dt", content(term), range(term));
  }

  @Override
  public Node visitDefinition(DefinitionContext definition) {
    return around("dd", content(definition));
  }

  @Override
  public Node visitVerbatim(VerbatimContext verbatim) {

    return around("pre", List.of(Spelling.verbatim(verbatim.VERBATIM_LINE())));
  }

  @Override
  public Node visitText(TextContext run) {
    return text(passage(run));
  }

  @Override
  public Node visitEscape(EscapeContext escape) {
    return new Text(Spelling.prose(passage(escape.ESCAPE()).without(1, 0)), range(escape));
  }

  @Override
  public Node visitLineBreak(LineBreakContext lineBreak) {
    return new Text("\n", range(lineBreak));
  }

  @Override
  public Node visitCode(CodeContext code) {
    return literal("code", passage(code.CODE()));
  }

  @Override
  public Node visitSpan(SpanContext span) {
    return element(nameAt(span.SPAN_OPEN()), content(span), range(span));
  }

  @Override
  public Node visitSubdocument(SubdocumentContext subdocument) {
    return element(
        nameAt(subdocument.SUBDOCUMENT_OPEN()), content(subdocument.blocks()), range(subdocument));
  }

  @Override
  public Node visitLink(LinkContext link) {
    return element("link", content(link.label()), range(link));
  }

  @Override
  public Node visitKey(KeyContext key) {
    return element("key", content(key), range(key));
  }

  /** ANTLR's default keeps only the last child, so a new rule with no method would lose text. */
  @Override
  public Node visitChildren(RuleNode rule) {
    if (rule.getChildCount() == 1 && rule.getChild(0) instanceof RuleTree only) {
      return visit(only);
    }
    throw new IllegalStateException("no visit method for " + rule.getClass().getSimpleName());
  }

  /** Returns a node for each rule directly below one. Its own tokens are only punctuation. */
  private List<Node> content(RuleTree rule) {
    int count = rule.getChildCount();
    List<Node> nodes = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      RuleTree child = rule.ruleAt(i);
      if (child != null) {
        nodes.add(child.accept(this));
      }
    }
    return nodes;
  }

  /** Returns an element for a token of raw text between two one-character delimiters. */
  private static Element literal(String tag, Passage token) {
    return element(tag, List.of(text(token.without(1, 1))), token.range());
  }

  /** Returns an element that has no delimiters, so that its children give its range. */
  private static Element around(String tag, List<Node> children) {
    Range range = children.get(0).range().through(children.get(children.size() - 1).range());
    return element(tag, children, range);
  }

  private static String nameAt(TerminalNode opener) {
    return SourceToken.at(opener).value(String.class);
  }

  private static Text text(Passage passage) {
    return new Text(Spelling.prose(passage), passage.range());
  }
}
