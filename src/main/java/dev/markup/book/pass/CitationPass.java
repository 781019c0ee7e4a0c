package dev.markup.book.pass;

import dev.markup.book.cite.Bibliography;
import dev.markup.book.cite.CslText;
import dev.markup.book.cite.Work;
import dev.markup.book.cite.Works;
import dev.markup.book.context.BookContext;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Symbol;
import dev.markup.book.script.ResultCache;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Slug;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives each citation its text, and fills the bibliography. A key that names no work stays in
 * brackets.
 */
final class CitationPass implements Pass {
  @Override
  public void run(Draft draft) {
    if (draft.all(Request.Citation.class).isEmpty()) {
      return;
    }
    BookContext context = draft.context();
    context.progress().accept("citations");
    Works works = new Works(context);
    List<Request.Citation> requests = new ArrayList<>();
    List<Bibliography.Citation> citations = new ArrayList<>();
    for (Request.Citation request :
        draft.all(Request.Citation.class).stream()
            .sorted(Comparator.comparingInt(Request.Citation::position))
            .toList()) {
      List<Work> found =
          request.keys().stream()
              .flatMap(key -> find(key, request, works, context).stream())
              .toList();
      if (!found.isEmpty()) {
        requests.add(request);
        citations.add(new Bibliography.Citation(found, request.page()));
      }
    }
    if (!citations.isEmpty()) {
      try (ResultCache cache = new ResultCache(context.options().cache(), context.workspace())) {
        Bibliography.format(citations, draft.language(), context, cache)
            .ifPresent(result -> fill(result, requests, works, draft));
      }
    }
  }

  private static Optional<Work> find(
      String key, Request.Citation citation, Works works, BookContext context) {
    Optional<Work> work = works.find(key);
    if (!works.has(key)) {
      context
          .diagnostics()
          .report(
              Code.UNDEFINED_CITATION,
              "the bibliography has no work "
                  + Messages.shown(key)
                  + ", so the citation prints that key",
              context.options().citations().files().isEmpty()
                  ? "name a file with bibliography = \"…\" in markup.toml"
                  : context.diagnostics().suggest(works::keys, key, "add it, or correct the key"),
              citation.range());
    }
    return work;
  }

  /** Returns the anchor of each work, by its index. */
  private static Map<Integer, Anchor> addEntries(Bibliography bibliography, Draft draft) {
    BookContext context = draft.context();
    Request.ListPlace place = draft.placeOfList(false).orElseThrow();
    Map<Integer, Anchor> anchors = new HashMap<>();
    bibliography
        .entries()
        .forEach(
            (index, entry) -> {
              Work work = bibliography.works().get(index);
              Symbol symbol =
                  context
                      .symbols()
                      .addAnchored(
                          Symbol.Kind.WORK,
                          Symbol.Names.NONE,
                          work.key(),
                          work.range(),
                          place.chapter());
              context.symbols().giveUniqueId(symbol, "work-" + Slug.of(work.key()));
              anchors.put(index, symbol.anchor());
              symbol.setTitleContent(
                  entry.toInlines(new Links(context, work.range(), Map.of(), true)));
              place
                  .list()
                  .children()
                  .add(
                      new ReferenceList.Entry(
                          Attributes.of(symbol.anchor()),
                          1,
                          entry.label(),
                          symbol.titleContent(),
                          List.of(),
                          List.of()));
            });
    return anchors;
  }

  private static void fill(
      Bibliography bibliography, List<Request.Citation> requests, Works works, Draft draft) {
    BookContext context = draft.context();
    Map<Integer, Anchor> anchors = addEntries(bibliography, draft);
    Map<Work, Symbol> symbols = new HashMap<>();
    anchors.forEach(
        (index, anchor) ->
            symbols.put(bibliography.works().get(index), context.symbols().at(anchor)));
    for (int i = 0; i < requests.size(); i++) {
      Request.Citation request = requests.get(i);
      request
          .keys()
          .forEach(
              key ->
                  works
                      .find(key)
                      .map(symbols::get)
                      .ifPresent(work -> work.addReference(request.range(), key)));
      List<Inline> text =
          new ArrayList<>(
              bibliography
                  .citations()
                  .get(i)
                  .toInlines(new Links(context, request.range(), anchors, !request.isInLink())));
      request.keys().stream()
          .filter(key -> works.find(key).isEmpty())
          .forEach(key -> text.add(new Inline.Text(" [" + key + "]", request.range())));
      context.copies().count(PlainText.of(text).length(), "a citation's text", request.range());
      request.place().set(Inline.Span.plain(Attributes.NONE.withClass("markup-citation"), text));
    }
  }

  private record Links(
      BookContext context, Range range, Map<Integer, Anchor> anchors, boolean canLink)
      implements CslText.Links {
    @Override
    public Inline toWork(int work, List<Inline> text) {
      Link link = new Link(Attributes.NONE, text);
      Optional.ofNullable(anchors.get(work)).filter(any -> canLink).ifPresent(link::pointAt);
      return link;
    }

    @Override
    public Inline toUrl(String url, List<Inline> text) {
      Link link = new Link(Attributes.NONE, text);
      if (canLink) {
        new ExternalLinks(context).resolve(link, url, range);
      }
      return link;
    }

    @Override
    public Inline.Text text(String text) {
      return new Inline.Text(
          context.characters().fit(new Text(text, range), context.diagnostics()), range);
    }
  }
}
