package dev.markup.book.lower;

import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.expand.Captions;
import dev.markup.book.expand.Nodes;
import dev.markup.book.expand.SourceExcerpt;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Highlighting;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagSpec;
import dev.markup.text.LineRanges;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rule for listings. Tags in one give only their text. A note cannot, so its mark follows the
 * block.
 */
final class ListingRule implements LoweringRule {
  private static final String NUMBERS = "numbers";
  private static final String MARK = "mark";

  /** How Markdown and Markless ask for them, after the language. */
  private static final String NUMBERS_OPTION =
      "\\b(?:numbers|linenos|linenums|showLineNumbers)\\b(?:=\"?(\\w+))?";

  private static final String MARK_OPTION =
      "(?:\\b(?:mark|hl_lines)=\"?|\\{)(\\d[\\d, -]*(?<![, ]))";

  private final Draft draft;
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final CaptionBuilder captions;

  ListingRule(Draft draft, Lowering lowering, AttributeReader attributes) {
    this.draft = draft;
    this.lowering = lowering;
    this.attributes = attributes;
    this.captions = new CaptionBuilder(draft, lowering, attributes);
  }

  @Override
  public void lower(Element written, TagSpec spec, Scope scope, ContentBuilder out) {
    boolean isNew = draft.context().plan().hasNewTags();
    Element named =
        captions.named(Nodes.withoutAttributes(written, isNew ? Set.of(NUMBERS, MARK) : Set.of()));
    Optional<Element> title = Nodes.child(named, Captions.TAG).filter(any -> isNew);
    Element element =
        title.isEmpty() ? named : named.withChildren(Nodes.without(named.children(), title));
    Symbol symbol =
        title
            .map(
                text ->
                    attributes.define(element, Symbol.Kind.LISTING, Nodes.plainText(text), scope))
            .orElse(null);
    Attributes own =
        symbol == null ? attributes.read(element, scope) : attributes.read(element, symbol);
    List<Inline> caption =
        symbol == null
            ? List.of()
            : captions.numbered(title.orElseThrow(), symbol, "listing", scope);

    String language =
        Whitespace.single(element.attribute("language").orElse("")).strip().replace(' ', '-');
    Inline.Text code = new Inline.Text(codeOf(element), element.range());
    int first = isNew ? firstNumber(written) : 0;
    Highlighting highlighting =
        new Highlighting(
            first,
            isNew ? marked(written, Math.max(1, first), code.text()) : LineRanges.NONE,
            SourceExcerpt.hasImpliedLanguage(written));
    out.add(draft.collect(new Block.Verbatim(own, code, language, caption, highlighting)));
    out.addBlocks(lowering.mixed(Nodes.notesIn(element), scope).toBlocks(false));
  }

  private int firstNumber(Element listing) {
    return draft
        .context()
        .diagnostics()
        .parse(
            setting(listing, NUMBERS, NUMBERS_OPTION),
            value ->
                Optional.of(value.replace("true", "1").replace("false", "0"))
                    .filter(digits -> digits.matches("\\d{1,7}"))
                    .map(Integer::valueOf),
            "true, false or the first number",
            listing.range())
        .orElse(0);
  }

  private LineRanges marked(Element listing, int first, String code) {
    BookDiagnostics diagnostics = draft.context().diagnostics();
    LineRanges marked =
        diagnostics
            .parse(
                setting(listing, MARK, MARK_OPTION),
                LineRanges::parse,
                LineRanges.DESCRIPTION,
                listing.range())
            .orElse(LineRanges.NONE);
    int last = first + (int) code.lines().count() - 1;
    if (!marked.isWithin(first, last)) {
      diagnostics.report(
          Code.BAD_VALUE,
          "this listing has the lines " + first + " to " + last + ", so no other is marked",
          "correct the numbers",
          listing.range());
    }
    return marked;
  }

  private static Optional<String> setting(Element listing, String name, String option) {
    return listing
        .attribute(name)
        .or(
            () ->
                listing
                    .attribute("options")
                    .map(options -> Pattern.compile(option).matcher(options))
                    .filter(Matcher::find)
                    .map(found -> Objects.requireNonNullElse(found.group(1), "true")));
  }

  private static String codeOf(Element listing) {
    if (listing.children().size() == 1
        && listing.children().get(0) instanceof Text only
        && !listing.attributes().containsKey("alt")) {
      return only.text();
    }
    StringBuilder text = new StringBuilder();
    appendVerbatim(listing, text);
    return text.toString();
  }

  private static void appendVerbatim(Element element, StringBuilder text) {
    text.append(element.attributes().getOrDefault("alt", ""));
    boolean followsBlock = false;
    for (Node child : element.children()) {
      boolean isBlock = Nodes.isBlock(child);
      boolean startsLine = (followsBlock || isBlock) && !text.isEmpty();
      text.append(startsLine || Nodes.is(child, "br") ? "\n" : "");
      followsBlock = isBlock;
      if (child instanceof Text run) {
        text.append(run.text());
      } else if (!Nodes.isNote(child)) {
        appendVerbatim((Element) child, text);
      }
    }
  }
}
