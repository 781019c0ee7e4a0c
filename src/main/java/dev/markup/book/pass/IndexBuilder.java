package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Symbol;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.schema.Effect;
import dev.markup.text.NormalForm;
import dev.markup.text.Slug;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the terms of a book into the entries of its index. Where pages are not fixed, an entry
 * links to each section that has its term.
 */
final class IndexBuilder {
  private static final int MAX_SECTION_TITLE = 30;

  private final Draft draft;
  private final BookContext context;
  private final Request.ListPlace place;
  private final IndexOrder order;
  private final Term root = new Term(List.of());
  private final NavigableMap<Integer, Symbol> sections = new TreeMap<>();

  private static final class Term {
    final Map<IndexOrder.Key, Term> below = new TreeMap<>();
    final List<Request.IndexEntry> uses = new ArrayList<>();
    final Map<String, Range> see = new LinkedHashMap<>();
    final List<Inline> text;
    @Nullable Symbol symbol;

    Term(List<Inline> text) {
      this.text = text;
    }
  }

  IndexBuilder(Draft draft, Request.ListPlace place) {
    this.draft = draft;
    this.context = draft.context();
    this.place = place;
    this.order = new IndexOrder(draft.language());
    draft.all(Block.Heading.class).stream()
        .filter(Block.Heading::isInOutline)
        .forEach(heading -> sections.put(heading.anchor().serial(), heading.symbol()));
  }

  void addAll(List<Request.IndexEntry> requests) {
    requests.stream()
        .sorted(Comparator.comparingInt(Request.IndexEntry::position))
        .forEach(this::enter);
    linkTargets(root);
    String letter = "";
    for (Map.Entry<IndexOrder.Key, Term> term : root.below.entrySet()) {
      String next = order.letterOf(term.getKey().term());
      if (!next.equals(letter)) {
        place
            .list()
            .children()
            .add(
                new ReferenceList.Entry(
                    Attributes.NONE, 0, "", List.of(Inline.Text.of(next)), List.of(), List.of()));
        letter = next;
      }
      add(term.getValue(), 1);
    }
  }

  private void enter(Request.IndexEntry request) {
    Term term = root;
    for (String above : request.above()) {
      term = below(term, List.of(new Inline.Text(above, request.place().range())));
    }
    term = below(term, request.place().titleCopy());
    if (request.see().isEmpty()) {
      term.uses.add(request);
      context.symbols().giveUniqueId(request.place(), "index-" + Slug.of(PlainText.of(term.text)));
    } else {
      term.see.putIfAbsent(request.see(), request.place().range());
    }
  }

  private Term below(Term parent, List<Inline> text) {
    return parent.below.computeIfAbsent(
        order.keyOf(NormalForm.of(PlainText.of(text))), any -> new Term(text));
  }

  /** Gives an anchor to each term that another points to. */
  private void linkTargets(Term term) {
    term.see.forEach(
        (name, range) ->
            find(name)
                .ifPresentOrElse(
                    target -> {
                      if (target.symbol == null) {
                        target.symbol =
                            context
                                .symbols()
                                .addAnchored(
                                    Symbol.Kind.ELEMENT,
                                    Symbol.Names.NONE,
                                    "",
                                    range,
                                    place.chapter());
                        context.symbols().giveUniqueId(target.symbol, "term-" + Slug.of(name));
                      }
                    },
                    () ->
                        context
                            .diagnostics()
                            .report(
                                Code.UNDEFINED_REFERENCE,
                                "the index has no entry " + Messages.shown(name) + " to see",
                                context
                                    .diagnostics()
                                    .suggest(
                                        () ->
                                            root.below.keySet().stream()
                                                .map(IndexOrder.Key::term)
                                                .toList(),
                                        name,
                                        "enter that term too"),
                                range)));
    term.below.values().forEach(this::linkTargets);
  }

  private Optional<Term> find(String name) {
    Optional<Term> term = Optional.of(root);
    for (String part : Request.IndexEntry.levelsOf(name)) {
      term = term.map(parent -> parent.below.get(order.keyOf(NormalForm.of(part))));
    }
    return term;
  }

  private void add(Term term, int level) {
    boolean hasPages = context.supports(Capabilities.Feature.FIXED_PAGES);
    List<Inline> rest = new ArrayList<>(hasPages ? List.of() : sectionLinks(term));
    for (String name : term.see.keySet()) {
      Link link =
          new Link(
              Attributes.NONE,
              List.of(Inline.Text.of(String.join(", ", Request.IndexEntry.levelsOf(name)))));
      find(name).map(target -> target.symbol).ifPresent(symbol -> link.pointAt(symbol.anchor()));
      rest.add(Inline.Text.of(term.uses.isEmpty() && rest.isEmpty() ? ", " : "; "));
      rest.add(
          new Inline.Span(
              Attributes.NONE,
              "i",
              Style.direct(TextStyle.of(Effect.ITALIC)),
              List.of(
                  Inline.Text.of(
                      context.appearance().vocabulary().word("see", draft.language())))));
      rest.addAll(List.of(Inline.Text.of(" "), link));
    }
    place
        .list()
        .children()
        .add(
            new ReferenceList.Entry(
                term.symbol == null ? Attributes.NONE : Attributes.of(term.symbol.anchor()),
                level,
                "",
                term.text,
                hasPages ? term.uses.stream().map(use -> use.place().anchor()).toList() : List.of(),
                rest));
    term.below.values().forEach(inner -> add(inner, level + 1));
  }

  /** Each leads to the term's first place in its section. */
  private List<Inline> sectionLinks(Term term) {
    List<Inline> links = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (Request.IndexEntry use : term.uses) {
      Map.Entry<Integer, Symbol> section = sections.floorEntry(use.position());
      if (seen.add(section == null ? 0 : section.getKey())) {
        Link link =
            new Link(
                Attributes.NONE,
                List.of(Inline.Text.of(section == null ? "§" : nameOf(section.getValue()))));
        link.pointAt(use.place().anchor());
        links.addAll(List.of(Inline.Text.of(", "), link));
      }
    }
    return links;
  }

  /** A bare number would be taken for that of a page. */
  private static String nameOf(Symbol section) {
    return section.numeral().isEmpty()
        ? PlainText.shortened(PlainText.of(section.titleContent()), MAX_SECTION_TITLE)
        : "§" + section.numeral();
  }
}
