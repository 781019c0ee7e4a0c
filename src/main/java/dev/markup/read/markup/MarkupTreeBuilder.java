package dev.markup.read.markup;

import static dev.markup.read.TreeParts.around;
import static dev.markup.read.TreeParts.holding;
import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.sourceSpan;
import static dev.markup.read.TreeParts.text;

import dev.markup.read.SourceToken;
import dev.markup.read.TreeBuilder;
import dev.markup.read.markup.MarkupParser.BulletedItemContext;
import dev.markup.read.markup.MarkupParser.BulletedListContext;
import dev.markup.read.markup.MarkupParser.CodeContext;
import dev.markup.read.markup.MarkupParser.DefinitionListContext;
import dev.markup.read.markup.MarkupParser.DescriptionContext;
import dev.markup.read.markup.MarkupParser.DividerContext;
import dev.markup.read.markup.MarkupParser.EscapeContext;
import dev.markup.read.markup.MarkupParser.HeaderContext;
import dev.markup.read.markup.MarkupParser.KeyContext;
import dev.markup.read.markup.MarkupParser.LineBreakContext;
import dev.markup.read.markup.MarkupParser.LineSectionContext;
import dev.markup.read.markup.MarkupParser.LinkContext;
import dev.markup.read.markup.MarkupParser.LinkDefinitionContext;
import dev.markup.read.markup.MarkupParser.ModeLineContext;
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
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Builds the tree nodes for each rule of MarkupParser.g4. */
final class MarkupTreeBuilder extends MarkupParserBaseVisitor<List<Node>> implements TreeBuilder {
  @Override
  public List<Node> visitChildren(RuleNode rule) {
    return passThrough(rule);
  }

  @Override
  public List<Node> visitModeLine(ModeLineContext line) {
    return List.of();
  }

  @Override
  public List<Node> visitParagraph(ParagraphContext paragraph) {
    return element("p", paragraph);
  }

  @Override
  public List<Node> visitHeader(HeaderContext heading) {
    return element("h" + sourceSpan(heading.HEADER()).length(), heading);
  }

  @Override
  public List<Node> visitLinkDefinition(LinkDefinitionContext definition) {
    SourceSpan brackets =
        sourceSpan(definition.LINK_DEFINITION_OPEN()).through(sourceSpan(definition.LINK_CLOSE()));
    Node link = holding("link", content(definition), brackets.range());
    Node url = literal("url", sourceSpan(definition.URL()));
    return List.of(holding("link_def", List.of(link, url), range(definition)));
  }

  @Override
  public List<Node> visitTaggedSection(TaggedSectionContext section) {
    return element(TokenText.sectionName(sourceSpan(section.SECTION_OPEN())), section);
  }

  @Override
  public List<Node> visitLineSection(LineSectionContext section) {
    return element(TokenText.sectionName(sourceSpan(section.LINE_SECTION_OPEN())), section);
  }

  @Override
  public List<Node> visitDivider(DividerContext divider) {
    return List.of(holding("section", List.of(textNode(sourceSpan(divider))), range(divider)));
  }

  @Override
  public List<Node> visitQuote(QuoteContext quote) {
    return List.of(around("blockquote", content(quote)));
  }

  @Override
  public List<Node> visitNumberedList(NumberedListContext list) {
    return List.of(around("ol", content(list)));
  }

  @Override
  public List<Node> visitNumberedItem(NumberedItemContext item) {
    return element("li", item);
  }

  @Override
  public List<Node> visitBulletedList(BulletedListContext list) {
    return List.of(around("ul", content(list)));
  }

  @Override
  public List<Node> visitBulletedItem(BulletedItemContext item) {
    return element("li", item);
  }

  @Override
  public List<Node> visitDefinitionList(DefinitionListContext list) {
    return List.of(around("dl", content(list)));
  }

  @Override
  public List<Node> visitTerm(TermContext term) {
    return element("dt", term);
  }

  @Override
  public List<Node> visitDescription(DescriptionContext description) {
    return List.of(around("dd", content(description)));
  }

  @Override
  public List<Node> visitVerbatim(VerbatimContext verbatim) {
    return List.of(around("pre", List.of(TokenText.verbatim(verbatim.VERBATIM_LINE()))));
  }

  @Override
  public List<Node> visitText(TextContext run) {
    return List.of(textNode(sourceSpan(run)));
  }

  @Override
  public List<Node> visitEscape(EscapeContext escape) {
    return text(TokenText.joinLines(sourceSpan(escape).without(1, 0)), escape);
  }

  @Override
  public List<Node> visitLineBreak(LineBreakContext lineBreak) {
    return text("\n", lineBreak);
  }

  @Override
  public List<Node> visitCode(CodeContext code) {
    return List.of(literal("code", sourceSpan(code)));
  }

  @Override
  public List<Node> visitSpan(SpanContext span) {
    return element(nameAt(span.SPAN_OPEN()), span);
  }

  @Override
  public List<Node> visitSubdocument(SubdocumentContext subdocument) {
    return element(nameAt(subdocument.SUBDOCUMENT_OPEN()), subdocument);
  }

  @Override
  public List<Node> visitLink(LinkContext link) {
    return element("link", link);
  }

  @Override
  public List<Node> visitKey(KeyContext key) {
    return element("key", key);
  }

  /** Returns an element for a token of raw text between two one-character delimiters. */
  private static Element literal(String tag, SourceSpan token) {
    return holding(tag, List.of(textNode(token.without(1, 1))), token.range());
  }

  private static String nameAt(TerminalNode opener) {
    return SourceToken.at(opener).value(String.class);
  }

  private static Text textNode(SourceSpan sourceSpan) {
    return new Text(TokenText.joinLines(sourceSpan), sourceSpan.range());
  }
}
