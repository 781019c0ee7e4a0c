package dev.markup.read.markdown;

import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.text;

import dev.markup.read.SourceToken;
import dev.markup.read.TreeBuilder;
import dev.markup.read.markdown.inline.Definitions;
import dev.markup.read.markdown.syntax.LinkTarget;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.AbbreviationContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.AutomaticLinkContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.CodeContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.DefinedTargetContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.EmailContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.EmphasisContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.EscapeContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.HtmlTagContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.ImageContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.LineBreakContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.LinkContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.NoteReferenceContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.StrongContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.TargetContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.TextContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParser.WrittenTargetContext;
import dev.markup.read.markdown.syntax.MarkdownExtraParserBaseVisitor;
import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds the tree nodes for the inline rules of MarkdownExtraParser.g4. */
abstract class InlineTreeBuilder extends MarkdownExtraParserBaseVisitor<List<Node>>
    implements TreeBuilder {
  static final Map<String, String> HTML_FORMAT = Map.of("format", "html");

  /** Returns a token's text without delimiters, prefixes and tabs, or "" for a missing token. */
  static String textOf(@Nullable TerminalNode leaf) {
    return leaf == null ? "" : SourceToken.at(leaf).value(String.class);
  }

  /** Returns an element that holds only text. */
  static List<Node> leaf(
      String tag, Map<String, String> attributes, String content, ParserRuleContext rule) {
    return List.of(new Element(tag, attributes, text(content, rule), range(rule)));
  }

  @Override
  public final List<Node> visitChildren(RuleNode rule) {
    return passThrough(rule);
  }

  @Override
  public final List<Node> visitText(TextContext run) {
    return text(MarkdownText.oneLine(((SourceToken) run.start).value(String.class)), run);
  }

  @Override
  public final List<Node> visitEscape(EscapeContext escape) {
    return text(textOf(escape.getChild(TerminalNode.class, 0)), escape);
  }

  @Override
  public final List<Node> visitLineBreak(LineBreakContext lineBreak) {
    return element("br", lineBreak);
  }

  @Override
  public final List<Node> visitCode(CodeContext code) {
    return leaf("code", Map.of(), MarkdownText.oneLine(textOf(code.CODE())).trim(), code);
  }

  @Override
  public final List<Node> visitHtmlTag(HtmlTagContext tag) {
    return leaf("raw", HTML_FORMAT, textOf(tag.HTML_TAG()), tag);
  }

  @Override
  public final List<Node> visitAbbreviation(AbbreviationContext abbreviation) {
    Definitions.Resolved word = definitionOf(abbreviation.ABBREVIATION());
    return leaf("abbr", word.attributes(), word.name(), abbreviation);
  }

  @Override
  public final List<Node> visitNoteReference(NoteReferenceContext reference) {
    return element("note_ref", Map.of("name", textOf(reference.NOTE_REFERENCE())), reference);
  }

  @Override
  public final List<Node> visitAutomaticLink(AutomaticLinkContext link) {
    String url = MarkdownText.decode(textOf(link.AUTOMATIC_LINK()));
    return leaf("link", Map.of("href", url), url, link);
  }

  @Override
  public final List<Node> visitEmail(EmailContext email) {
    String address = textOf(email.EMAIL());
    return leaf("link", Map.of("href", "mailto:" + address), address, email);
  }

  @Override
  public final List<Node> visitEmphasis(EmphasisContext emphasis) {
    return element("em", emphasis);
  }

  @Override
  public final List<Node> visitStrong(StrongContext strong) {
    return element("strong", strong);
  }

  @Override
  public final List<Node> visitLink(LinkContext link) {
    return element("link", attributesOf(link.target()), link);
  }

  @Override
  public final List<Node> visitImage(ImageContext image) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributesOf(image.target())
        .forEach(
            (name, value) -> attributes.putIfAbsent(name.equals("href") ? "src" : name, value));
    attributes.put("alt", MarkdownText.decode(textOf(image.IMAGE())));
    return element("img", attributes, image);
  }

  @Override
  public final List<Node> visitWrittenTarget(WrittenTargetContext target) {
    return List.of();
  }

  @Override
  public final List<Node> visitDefinedTarget(DefinedTargetContext target) {
    return List.of();
  }

  private static Map<String, String> attributesOf(TargetContext target) {
    return target instanceof WrittenTargetContext inline
        ? new LinkTarget(
                textOf(inline.TARGET_OPEN()), textOf(inline.TITLE()), textOf(inline.ATTRIBUTES()))
            .asAttributes()
        : definitionOf(((DefinedTargetContext) target).REFERENCE()).attributes();
  }

  private static Definitions.Resolved definitionOf(TerminalNode use) {
    return SourceToken.at(use).value(Definitions.Resolved.class);
  }
}
