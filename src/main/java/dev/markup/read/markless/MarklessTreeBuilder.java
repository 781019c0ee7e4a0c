package dev.markup.read.markless;

import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.sourceSpan;
import static dev.markup.read.TreeParts.text;

import dev.markup.read.SourceToken;
import dev.markup.read.TreeBuilder;
import dev.markup.read.TreeParts;
import dev.markup.read.markless.MarklessParser.AlignmentContext;
import dev.markup.read.markless.MarklessParser.AttributionContext;
import dev.markup.read.markless.MarklessParser.BoldContext;
import dev.markup.read.markless.MarklessParser.BulletedItemContext;
import dev.markup.read.markless.MarklessParser.BulletedListContext;
import dev.markup.read.markless.MarklessParser.CaptionContext;
import dev.markup.read.markless.MarklessParser.CodeContext;
import dev.markup.read.markless.MarklessParser.CompoundContext;
import dev.markup.read.markless.MarklessParser.ControlContext;
import dev.markup.read.markless.MarklessParser.EmDashContext;
import dev.markup.read.markless.MarklessParser.EmbedContext;
import dev.markup.read.markless.MarklessParser.EnDashContext;
import dev.markup.read.markless.MarklessParser.EscapeContext;
import dev.markup.read.markless.MarklessParser.HeaderContext;
import dev.markup.read.markless.MarklessParser.HorizontalRuleContext;
import dev.markup.read.markless.MarklessParser.IncludeContext;
import dev.markup.read.markless.MarklessParser.ItalicContext;
import dev.markup.read.markless.MarklessParser.LabelContext;
import dev.markup.read.markless.MarklessParser.LineBreakContext;
import dev.markup.read.markless.MarklessParser.MetadataContext;
import dev.markup.read.markless.MarklessParser.NoteDefinitionContext;
import dev.markup.read.markless.MarklessParser.NoteReferenceContext;
import dev.markup.read.markless.MarklessParser.NumberedItemContext;
import dev.markup.read.markless.MarklessParser.NumberedListContext;
import dev.markup.read.markless.MarklessParser.ParagraphContext;
import dev.markup.read.markless.MarklessParser.QuoteContext;
import dev.markup.read.markless.MarklessParser.RawContext;
import dev.markup.read.markless.MarklessParser.StrikethroughContext;
import dev.markup.read.markless.MarklessParser.SubtextContext;
import dev.markup.read.markless.MarklessParser.SupertextContext;
import dev.markup.read.markless.MarklessParser.TextContext;
import dev.markup.read.markless.MarklessParser.UnderlineContext;
import dev.markup.read.markless.MarklessParser.UrlContext;
import dev.markup.read.markless.MarklessParser.VerbatimContext;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Builds the tree nodes for each rule of MarklessParser.g4. */
final class MarklessTreeBuilder extends MarklessParserBaseVisitor<List<Node>>
    implements TreeBuilder {
  private final FileContext context;

  MarklessTreeBuilder(FileContext context) {
    this.context = context;
  }

  @Override
  public List<Node> visitChildren(RuleNode rule) {
    return passThrough(rule);
  }

  @Override
  public List<Node> visitParagraph(ParagraphContext paragraph) {
    return element("p", paragraph);
  }

  @Override
  public List<Node> visitHeader(HeaderContext heading) {
    return element("h" + TokenText.joined(sourceSpan(heading.HEADER())).strip().length(), heading);
  }

  @Override
  public List<Node> visitQuote(QuoteContext quote) {
    return element("blockquote", quote);
  }

  @Override
  public List<Node> visitAttribution(AttributionContext attribution) {
    return element("attribution", attribution);
  }

  @Override
  public List<Node> visitAlignment(AlignmentContext alignment) {
    return element(
        "align", Map.of("to", TokenText.alignment(sourceSpan(alignment.ALIGNMENT()))), alignment);
  }

  @Override
  public List<Node> visitNumberedList(NumberedListContext list) {
    return element("ol", list);
  }

  @Override
  public List<Node> visitNumberedItem(NumberedItemContext item) {
    return element("li", Map.of("value", TokenText.number(sourceSpan(item.ORDINAL()))), item);
  }

  @Override
  public List<Node> visitBulletedList(BulletedListContext list) {
    return element("ul", list);
  }

  @Override
  public List<Node> visitBulletedItem(BulletedItemContext item) {
    return element("li", item);
  }

  @Override
  public List<Node> visitHorizontalRule(HorizontalRuleContext rule) {
    return element("hr", rule);
  }

  @Override
  public List<Node> visitVerbatim(VerbatimContext block) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Optional.ofNullable(block.LANGUAGE())
        .ifPresent(leaf -> attributes.put("language", textOf(leaf)));
    Optional.ofNullable(block.CODE_OPTIONS())
        .ifPresent(leaf -> attributes.put("options", textOf(leaf)));
    List<SourceSpan> lines = block.VERBATIM_LINE().stream().map(TreeParts::sourceSpan).toList();
    List<Node> text = lines.isEmpty() ? List.of() : List.of(TokenText.verbatim(lines));
    return List.of(new Element("pre", attributes, text, range(block)));
  }

  @Override
  public List<Node> visitNoteDefinition(NoteDefinitionContext footnote) {
    return element(
        "note_def",
        Map.of("name", TokenText.number(sourceSpan(footnote.NOTE_DEFINITION()))),
        footnote);
  }

  @Override
  public List<Node> visitEmbed(EmbedContext embed) {
    return new EmbedBuilder(context, sourceSpan(embed.TARGET()), content(embed), range(embed))
        .blocks(sourceSpan(embed.TYPE()), settings(embed.PARAMETER()));
  }

  @Override
  public List<Node> visitCaption(CaptionContext caption) {
    return element("caption", caption);
  }

  @Override
  public List<Node> visitMetadata(MetadataContext set) {
    return literal(
        "meta", Map.of("name", TokenText.keyword(sourceSpan(set.NAME()))), set.VALUE(), set);
  }

  @Override
  public List<Node> visitLabel(LabelContext label) {
    return element("label", Map.of("name", textOf(label.VALUE())), label);
  }

  @Override
  public List<Node> visitRaw(RawContext raw) {
    return literal("raw", Map.of("format", textOf(raw.NAME())), raw.VALUE(), raw);
  }

  @Override
  public List<Node> visitInclude(IncludeContext include) {
    return SourceToken.at(include.INCLUDE()).value(FileContext.Included.class).blocks();
  }

  @Override
  public List<Node> visitControl(ControlContext control) {
    return List.of();
  }

  @Override
  public List<Node> visitText(TextContext run) {
    return text(TokenText.joined(sourceSpan(run)), run);
  }

  @Override
  public List<Node> visitEscape(EscapeContext escape) {
    return text(textOf(escape.ESCAPE()).substring(1), escape);
  }

  @Override
  public List<Node> visitLineBreak(LineBreakContext lineBreak) {
    return element("br", lineBreak);
  }

  @Override
  public List<Node> visitEnDash(EnDashContext dash) {
    return text("–", dash);
  }

  @Override
  public List<Node> visitEmDash(EmDashContext dash) {
    return text("—", dash);
  }

  @Override
  public List<Node> visitUrl(UrlContext url) {
    return literal("url", Map.of(), url.URL(), url);
  }

  @Override
  public List<Node> visitNoteReference(NoteReferenceContext reference) {
    return element("note_ref", Map.of("name", TokenText.number(sourceSpan(reference))), reference);
  }

  @Override
  public List<Node> visitBold(BoldContext bold) {
    return element("b", bold);
  }

  @Override
  public List<Node> visitItalic(ItalicContext italic) {
    return element("i", italic);
  }

  @Override
  public List<Node> visitUnderline(UnderlineContext underline) {
    return element("u", underline);
  }

  @Override
  public List<Node> visitStrikethrough(StrikethroughContext struck) {
    return element("s", struck);
  }

  @Override
  public List<Node> visitSubtext(SubtextContext subtext) {
    return element("sub", subtext);
  }

  @Override
  public List<Node> visitSupertext(SupertextContext supertext) {
    return element("sup", supertext);
  }

  @Override
  public List<Node> visitCode(CodeContext code) {
    return element("code", code);
  }

  @Override
  public List<Node> visitCompound(CompoundContext compound) {
    return element(
        "span",
        CompoundOptions.attributesOf(settings(compound.OPTION()), context.diagnostics),
        compound);
  }

  /** Returns an element that holds the text of one token. */
  private static List<Node> literal(
      String tag, Map<String, String> attributes, TerminalNode leaf, ParserRuleContext rule) {
    Node text = new Text(textOf(leaf), sourceSpan(leaf).range());
    return List.of(new Element(tag, attributes, List.of(text), range(rule)));
  }

  private static String textOf(TerminalNode leaf) {
    return TokenText.joined(sourceSpan(leaf));
  }

  private static List<Setting> settings(List<TerminalNode> leaves) {
    List<Setting> settings = new ArrayList<>(leaves.size());
    for (TerminalNode leaf : leaves) {
      settings.add(Setting.of(sourceSpan(leaf)));
    }
    return settings;
  }
}
