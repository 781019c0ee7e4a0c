package dev.markup.read.markdown;

import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.text;

import dev.markup.read.SourceToken;
import dev.markup.read.TreeBuilder;
import dev.markup.read.markdown.MarkdownExtraParser.AbbreviationContext;
import dev.markup.read.markdown.MarkdownExtraParser.AutomaticLinkContext;
import dev.markup.read.markdown.MarkdownExtraParser.CodeContext;
import dev.markup.read.markdown.MarkdownExtraParser.DefinedTargetContext;
import dev.markup.read.markdown.MarkdownExtraParser.EmailContext;
import dev.markup.read.markdown.MarkdownExtraParser.EmphasisContext;
import dev.markup.read.markdown.MarkdownExtraParser.EscapeContext;
import dev.markup.read.markdown.MarkdownExtraParser.HtmlTagContext;
import dev.markup.read.markdown.MarkdownExtraParser.ImageContext;
import dev.markup.read.markdown.MarkdownExtraParser.LineBreakContext;
import dev.markup.read.markdown.MarkdownExtraParser.LinkContext;
import dev.markup.read.markdown.MarkdownExtraParser.NoteReferenceContext;
import dev.markup.read.markdown.MarkdownExtraParser.StrongContext;
import dev.markup.read.markdown.MarkdownExtraParser.TargetContext;
import dev.markup.read.markdown.MarkdownExtraParser.TextContext;
import dev.markup.read.markdown.MarkdownExtraParser.WrittenTargetContext;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Gives the nodes for the rules of MarkdownExtraParser.g4 that stand inside a paragraph. */
abstract class PhraseBuilder extends MarkdownExtraParserBaseVisitor<List<Node>>
    implements TreeBuilder {
  static final Map<String, String> HTML_FORMAT = Map.of("format", "html");

  /** Returns a token's text without delimiters, prefixes and tabs. It is empty for no token. */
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
    return text(Spelling.oneLine(((SourceToken) run.start).value(String.class)), run);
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
    return leaf("code", Map.of(), Spelling.oneLine(textOf(code.CODE())).trim(), code);
  }

  @Override
  public final List<Node> visitHtmlTag(HtmlTagContext tag) {
    return leaf("raw", HTML_FORMAT, textOf(tag.HTML_TAG()), tag);
  }

  @Override
  public final List<Node> visitAbbreviation(AbbreviationContext abbreviation) {
    Definitions.Meaning word = meaningOf(abbreviation.ABBREVIATION());
    return leaf("abbr", word.attributes(), word.name(), abbreviation);
  }

  @Override
  public final List<Node> visitNoteReference(NoteReferenceContext reference) {
    return element("note_ref", Map.of("name", textOf(reference.NOTE_REFERENCE())), reference);
  }

  @Override
  public final List<Node> visitAutomaticLink(AutomaticLinkContext link) {
    String url = Spelling.plain(textOf(link.AUTOMATIC_LINK()));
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
    attributes.put("alt", Spelling.plain(textOf(image.IMAGE())));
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
    return target instanceof WrittenTargetContext written
        ? new Target(
                textOf(written.TARGET_OPEN()),
                textOf(written.TITLE()),
                textOf(written.ATTRIBUTES()))
            .asAttributes()
        : meaningOf(((DefinedTargetContext) target).REFERENCE()).attributes();
  }

  private static Definitions.Meaning meaningOf(TerminalNode use) {
    return SourceToken.at(use).value(Definitions.Meaning.class);
  }
}
