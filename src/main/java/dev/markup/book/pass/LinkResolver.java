package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.context.Capabilities;
import dev.markup.book.expand.LinkDefinitions;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.SymbolTable;
import dev.markup.diagnostic.Code;
import dev.markup.extension.UrlResolver;
import dev.markup.io.FileTree;
import dev.markup.report.Messages;
import dev.markup.text.NormalForm;
import dev.markup.text.Slug;
import dev.markup.text.Urls;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the target of a link among the definitions, the symbols and the source files. */
final class LinkResolver {
  private final BookContext context;
  private final SymbolTable symbols;
  private final NameIndex names;
  private final SourceFiles files;
  private final ExternalLinks external;

  LinkResolver(Draft draft) {
    this.context = draft.context();
    this.symbols = context.symbols();
    this.names = new NameIndex(symbols);
    this.files = new SourceFiles(draft);
    this.external = new ExternalLinks(context);
  }

  void resolveKey(Request.LinkTarget request, LinkDefinitions.@Nullable Definition definition) {
    String key = request.text();
    String file = request.range().file();
    if (definition != null) {
      definition.symbol().addReference(request.range(), key);
      resolveUrl(request, definition.url(), definition.symbol().range());
      return;
    }
    Optional<Symbol> target =
        findByName(key, request.range(), request.chapter(), false).or(() -> withWrittenId(key));
    if (target.isPresent()) {
      point(request, target.get(), key, request.range());
    } else if (isUrl(key)
        || files.find(key, file).isPresent()
        || findOutput(key, file).isPresent()) {
      resolveUrl(request, key, request.range());
    } else {
      context
          .resolve(UrlResolver.Kind.KEY, key, request.range())
          .ifPresentOrElse(
              url -> follow(request, url, request.range()), () -> reportUndefined(request, key));
    }
  }

  private void reportUndefined(Request.LinkTarget request, String key) {
    request.link().restoreBrackets();
    context
        .diagnostics()
        .report(
            Code.UNDEFINED_LINK,
            "no definition, heading or label is called "
                + Messages.quoted(key)
                + ", so the link stays text",
            Patterns.FILE_NAME.matcher(key).matches()
                ? "a chapter must be an input of the same book; before any other file, write ./"
                : context
                    .diagnostics()
                    .suggest(
                        this::keys,
                        key,
                        "give it an href or, in Markup, define it as [key] <url> or write \\[ for a plain bracket"),
            request.range());
  }

  void resolveUrl(Request.LinkTarget request, String url, Range writtenAt) {
    follow(
        request,
        context.resolve(UrlResolver.Kind.LINK, url, request.range()).orElse(url),
        writtenAt);
  }

  private void follow(Request.LinkTarget request, String url, Range writtenAt) {
    if (Urls.isPlainWebAddress(url)) {
      request.link().pointAt(url);
      return;
    }
    String writtenIn = writtenAt.file();
    int hash = url.indexOf('#');
    String name = hash < 0 ? "" : Urls.decoded(url.substring(hash + 1));
    Request.FileStart start =
        hash == 0
            ? null
            : files.find(url, writtenIn).or(() -> files.findPage(url, writtenIn)).orElse(null);
    if (hash == 0 && !name.isEmpty()) {
      pointInside(
          request,
          url,
          writtenAt,
          findFragment(name, request.range(), request.chapter()).or(() -> findTop(request, name)));
    } else if (start == null) {
      pointOutside(request, url, writtenIn);
    } else if (name.isEmpty()) {
      point(request, chapterAt(start), "", writtenAt);
    } else {
      pointInside(request, url, writtenAt, findInFile(name, start.file()));
    }
  }

  private void pointOutside(Request.LinkTarget request, String url, String writtenIn) {
    Optional<String> output = findOutput(url, writtenIn);
    if (output.isPresent()) {
      request.link().pointAt(output.get());
    } else if (files.isMissingChapter(url, writtenIn)) {
      external.reportMissingChapter(request.link(), url, request.range());
    } else {
      external.resolve(request.link(), url, request.range());
    }
  }

  private Optional<String> findOutput(String url, String writtenIn) {
    return context.supports(Capabilities.Feature.LINKS_TO_FILES)
        ? files.findOutput(url, writtenIn)
        : Optional.empty();
  }

  private Optional<Symbol> findFragment(String name, Range place, int chapter) {
    Optional<Symbol> written = withWrittenId(name);
    if (written.filter(symbol -> symbol.range().file().equals(place.file())).isPresent()) {
      return written;
    }
    // A name in the link's own file comes before another file's id.
    return written
        .flatMap(
            other ->
                findInFile(name, place.file())
                    .or(() -> names.findId(name, place.file(), place.input())))
        .or(() -> written)
        .or(() -> findByName(name, place, chapter, true))
        .or(() -> withPortableId(name))
        // In Markless, a heading that is typed with -- holds a dash.
        .or(() -> findByName(name.replace("---", "—").replace("--", "–"), place, chapter, true));
  }

  /**
   * Finds what a cross-reference names: a label or an id, which may follow a file's name and {@code
   * #}, or a chapter by its file's name alone.
   */
  Optional<Symbol> findTarget(String written, Range place, int chapter) {
    int hash = written.indexOf('#');
    Optional<Symbol> whole = findFragment(written, place, chapter);
    if (whole.isPresent()) {
      return whole;
    }
    String name = Urls.decoded(written.substring(hash + 1));
    return hash == 0
        ? findFragment(name, place, chapter)
        : files
            .find(written, place.file())
            .or(() -> files.findPage(written, place.file()))
            .flatMap(
                start -> hash < 0 ? Optional.of(chapterAt(start)) : findInFile(name, start.file()));
  }

  /**
   * In HTML, {@code #top} is the start of any page that has no such id. A fragment is not the whole
   * page.
   */
  private Optional<Symbol> findTop(Request.LinkTarget request, String name) {
    return name.equalsIgnoreCase("top") && !context.isFragment()
        ? files.startOf(request.range().input()).map(this::chapterAt)
        : Optional.empty();
  }

  private Symbol chapterAt(Request.FileStart start) {
    Symbol chapter = symbols.at(start.anchor());
    symbols.giveUniqueId(chapter, Slug.of(FileTree.stem(start.file())));
    return chapter;
  }

  private Optional<Symbol> findInFile(String name, String file) {
    return names
        .findId(name, file, file)
        .or(() -> names.findInFile(name, file).map(NameIndex.Match::symbol));
  }

  private Optional<Symbol> findByName(String name, Range place, int chapter, boolean bySlugToo) {
    Optional<NameIndex.Match> match = names.find(name, chapter, place, bySlugToo);
    Symbol conflict = match.map(NameIndex.Match::conflict).orElse(null);
    if (conflict != null) {
      context
          .diagnostics()
          .report(
              Code.AMBIGUOUS_LINK,
              Messages.quoted(name)
                  + " is the name of a place"
                  + BookDiagnostics.at(match.orElseThrow().symbol().range())
                  + " and of another"
                  + BookDiagnostics.at(conflict.range())
                  + "; the link goes to the first",
              "give the one that you mean a label, and link to that",
              place);
    }
    return match.map(NameIndex.Match::symbol);
  }

  private Optional<Symbol> withWrittenId(String id) {
    return symbols.withId(id).filter(symbol -> NormalForm.areEquivalent(symbol.names().id(), id));
  }

  /** Not every format has the ids of notes and their marks. */
  private Optional<Symbol> withPortableId(String id) {
    return symbols
        .withId(id)
        .filter(
            symbol -> symbol.kind() != Symbol.Kind.NOTE && symbol.kind() != Symbol.Kind.NOTE_MARK);
  }

  private void pointInside(
      Request.LinkTarget request, String url, Range writtenAt, Optional<Symbol> target) {
    String name = url.substring(url.indexOf('#') + 1);
    if (target.isPresent()) {
      point(request, target.get(), Urls.decoded(name), writtenAt);
      return;
    }
    context
        .diagnostics()
        .report(
            Code.BROKEN_ANCHOR,
            "no id, label or heading matches " + Messages.quoted(url),
            context
                .diagnostics()
                .suggest(
                    () ->
                        symbols.ids().stream()
                            .filter(id -> withPortableId(id).isPresent())
                            .sorted()
                            .toList(),
                    name,
                    "add a label where the link should lead"),
            request.range());
    // The page around a fragment may have it.
    if (context.isFragment()
        && context.supports(Capabilities.Feature.WEB_PAGE)
        && !context.isUntrusted()) {
      request.link().pointAt(Urls.encoded(url));
    }
  }

  private void point(Request.LinkTarget request, Symbol target, String name, Range namedAt) {
    context
        .copies()
        .count(target.anchor().id().length(), "the id of a link's target", request.range());
    request.link().pointAt(target.anchor());
    target.addReference(new Symbol.Reference(request.range(), name, namedAt));
  }

  /** Returns all that a key can name. */
  private List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Symbol symbol : symbols.all()) {
      keys.addAll(symbol.names().labels());
      if (symbol.kind() == Symbol.Kind.LINK_DEFINITION || symbol.kind() == Symbol.Kind.HEADING) {
        keys.add(symbol.title());
      }
    }
    return keys;
  }

  private static boolean isUrl(String key) {
    return Patterns.URL.matcher(key).matches() || (Urls.isUnsafe(key) && !key.contains(": "));
  }

  /** Compiled at the first key that nothing defines. */
  private static final class Patterns {
    /** A key that can only be a URL: it has an obvious scheme, or is a path or a {@code #name}. */
    static final Pattern URL =
        Pattern.compile(
            "(?i)([a-z][a-z0-9+.-]*://|(mailto|tel|sms|urn|geo|news|xmpp|doi):|\\.{0,2}/|#)\\S+");

    /** It looks for spaces first, or each # would cost a scan to the next space. */
    static final Pattern FILE_NAME = Pattern.compile("(?=\\S*+\\z)\\S+\\.[a-z]{2,10}(#\\S*)?");
  }
}
