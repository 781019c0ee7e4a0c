package dev.markup.book.lower;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Placeholder;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagSpec;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rules for citations and index entries, and for the places of their lists. Passes fill those.
 */
final class ReferenceListRules {
  private final Draft draft;
  private final Lowering lowering;
  private final AttributeReader attributes;
  private final LoweringRule logical;

  /** Converts what is printed elsewhere, and so must not affect the quotes of the paragraph. */
  private final Typography elsewhere;

  ReferenceListRules(
      Draft draft, Lowering lowering, AttributeReader attributes, LoweringRule logical) {
    this.draft = draft;
    this.lowering = lowering;
    this.attributes = attributes;
    this.logical = logical;
    this.elsewhere = new Typography(draft.context());
  }

  void cite(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    String written = Nodes.plainText(element);
    List<String> keys =
        Stream.of(written.split(",", -1))
            .map(String::strip)
            .filter(key -> !key.isEmpty())
            .distinct()
            .toList();
    if (keys.isEmpty() || Nodes.any(element.children(), Element.class::isInstance)) {
      draft
          .context()
          .diagnostics()
          .report(
              Code.UNDEFINED_CITATION,
              "a citation holds only keys, so this one stays text",
              "separate them by commas",
              element.range());
      logical.lower(element, spec, scope, out);
      return;
    }
    String page = element.attribute("page").orElse("").strip();
    Placeholder place =
        new Placeholder(
            new Inline.Text(
                "[" + written + (page.isEmpty() ? "" : ", " + page) + "]", element.range()));
    draft.collect(
        new Request.Citation(
            place, keys, page, scope.isInLink(), element.range(), position(scope)));
    Attributes own =
        attributes.read(Nodes.withoutAttributes(element, Set.of("page", "hidden")), scope);
    out.add(
        Nodes.isOn(element, "hidden")
            ? Inline.Span.plain(own, List.of())
            : InlineRules.withAttributes(own, place));
  }

  void bibliography(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    if (Nodes.areBlank(element.children())) {
      place(element, false, scope, out);
    } else {
      logical.lower(element, spec, scope, out);
    }
  }

  void index(Element element, TagSpec spec, Scope scope, ContentBuilder out) {
    Optional<String> entry = element.attribute("entry").filter(text -> !text.isBlank());
    if (entry.isEmpty() && Nodes.areBlank(element.children())) {
      place(element, true, scope, out);
      return;
    }
    boolean isHidden = Nodes.isHiddenTerm(element) || element.children().isEmpty();
    Element bare = Nodes.withoutAttributes(element, Set.of("entry", "hidden", "see"));
    Symbol symbol = attributes.define(bare, Symbol.Kind.ELEMENT, "", scope);
    List<String> path = Request.IndexEntry.levelsOf(converted(entry.orElse(""), element));
    draft.collect(
        new Request.IndexEntry(
            symbol,
            path.subList(0, path.size() - 1),
            converted(element.attribute("see").orElse(""), element),
            position(scope)));
    List<Inline> text =
        isHidden
            ? List.of(Inline.Text.of(converted(Nodes.plainText(bare), element)))
            : lowering.inlines(element.children(), scope);
    symbol.setTitleContent(
        entry.isPresent()
            ? List.of(new Inline.Text(path.get(path.size() - 1), element.range()))
            : Paragraphs.trim(text));
    out.add(Inline.Span.plain(attributes.read(bare, symbol), isHidden ? List.of() : text));
    if (isHidden) {
      lowering.typography().passHidden();
      lowering.addMixed(Nodes.notesIn(element), scope, out);
    }
  }

  private String converted(String term, Element element) {
    return elsewhere
        .convertLine(
            new Inline.Text(Whitespace.single(term).strip(), element.range()), draft.language())
        .text();
  }

  private int position(Scope scope) {
    return scope.position(draft.context().symbols().latestSerial());
  }

  private void place(Element element, boolean isIndex, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(element, scope);
    if (scope.isInOutline() && !scope.isInlineOnly() && draft.placeOfList(isIndex).isEmpty()) {
      ReferenceList list = new ReferenceList(own, isIndex, new ArrayList<>());
      draft.collect(new Request.ListPlace(list, scope.chapter()));
      out.add(list);
    } else {
      draft.context().diagnostics().reportMisplacedList(element.tag(), element.range());
      out.add(Inline.Span.plain(own, List.of()));
    }
  }
}
