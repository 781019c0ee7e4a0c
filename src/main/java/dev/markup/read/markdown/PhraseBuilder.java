package dev.markup.read.markdown;

import static dev.markup.read.TreeParts.nodesBelow;
import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.text;

import dev.markup.read.RuleTree;
import dev.markup.read.SourceToken;
import dev.markup.read.markdown.MarkdownExtraParser.AbbreviationContext;
import dev.markup.read.markdown.MarkdownExtraParser.AutomaticLinkContext;
import dev.markup.read.markdown.MarkdownExtraParser.CharacterContext;
import dev.markup.read.markdown.MarkdownExtraParser.CodeContext;
import dev.markup.read.markdown.MarkdownExtraParser.DefinedTargetContext;
import dev.markup.read.markdown.MarkdownExtraParser.EmailContext;
import dev.markup.read.markdown.MarkdownExtraParser.EmphasisContext;
import dev.markup.read.markdown.MarkdownExtraParser.ImageContext;
import dev.markup.read.markdown.MarkdownExtraParser.LineBreakContext;
import dev.markup.read.markdown.MarkdownExtraParser.LinkContext;
import dev.markup.read.markdown.MarkdownExtraParser.NoteReferenceContext;
import dev.markup.read.markdown.MarkdownExtraParser.StrongContext;
import dev.markup.read.markdown.MarkdownExtraParser.TagContext;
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

/** Gives the nodes for the rules inside a paragraph. A rule with no method gives those below it. */
abstract class PhraseBuilder extends MarkdownExtraParserBaseVisitor<List<Node>> {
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

  /** Returns an element that holds the nodes below a rule. */
  final List<Node> one(String tag, Map<String, String> attributes, ParserRuleContext rule) {
    return List.of(new Element(tag, attributes, visitChildren(rule), range(rule)));
  }

  final List<Node> one(String tag, ParserRuleContext rule) {
    return one(tag, Map.of(), rule);
  }

  @Override
  public final List<Node> visitChildren(RuleNode rule) {
    return nodesBelow((RuleTree) rule, this);
  }

  @Override
  public final List<Node> visitText(TextContext run) {
    return text(Spelling.oneLine(((SourceToken) run.start).value(String.class)), run);
  }

  @Override
  public final List<Node> visitCharacter(CharacterContext character) {
    return text(textOf(character.getChild(TerminalNode.class, 0)), character);
  }

  @Override
  public final List<Node> visitLineBreak(LineBreakContext lineBreak) {
    return one("br", lineBreak);
  }

  @Override
  public final List<Node> visitCode(CodeContext code) {
    return leaf("code", Map.of(), Spelling.oneLine(textOf(code.CODE())).trim(), code);
  }

  @Override
  public final List<Node> visitTag(TagContext tag) {
    return leaf("raw", HTML_FORMAT, textOf(tag.TAG()), tag);
  }

  @Override
  public final List<Node> visitAbbreviation(AbbreviationContext abbreviation) {
    Definitions.Meaning word = meaningOf(abbreviation.ABBREVIATION());
    return leaf("abbr", word.attributes(), word.name(), abbreviation);
  }

  @Override
  public final List<Node> visitNoteReference(NoteReferenceContext reference) {
    return one("note_ref", Map.of("name", textOf(reference.NOTE_REFERENCE())), reference);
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
    return one("em", emphasis);
  }

  @Override
  public final List<Node> visitStrong(StrongContext strong) {
    return one("strong", strong);
  }

  @Override
  public final List<Node> visitLink(LinkContext link) {
    return one("link", attributesOf(link.target()), link);
  }

  @Override
  public final List<Node> visitImage(ImageContext image) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributesOf(image.target())
        .forEach(
            (name, value) -> attributes.putIfAbsent(name.equals("href") ? "src" : name, value));
    attributes.put("alt", Spelling.plain(textOf(image.IMAGE())));
    return one("img", attributes, image);
  }

  private static Map<String, String> attributesOf(TargetContext target) {
    return target instanceof WrittenTargetContext written
        ? new Target(textOf(written.URL()), textOf(written.TITLE()), textOf(written.ATTRIBUTES()))
            .asAttributes()
        : meaningOf(((DefinedTargetContext) target).REFERENCE()).attributes();
  }

  private static Definitions.Meaning meaningOf(TerminalNode use) {
    return SourceToken.at(use).value(Definitions.Meaning.class);
  }
}
