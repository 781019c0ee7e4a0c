package dev.markup.lsp.feature;

import dev.markup.book.cite.Works;
import dev.markup.book.expand.SourceExcerpt;
import dev.markup.book.model.Symbol;
import dev.markup.io.FileTree;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.schema.Tags;
import dev.markup.text.Slug;
import dev.markup.text.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Completes names, tags, attributes, paths and regions. The editor filters them by what is typed.
 */
public final class Completion {
  /** The characters after which an editor is to ask. */
  public static final List<String> TRIGGERS = List.of("\\", "{", "[", "|", "#", "^", "/", "(");

  private static final List<String> COMMON_ATTRIBUTES = List.of("id", "class", "lang", "title");

  private final Analysis analysis;
  private final Names names;
  private final Span cursor;
  private final Map<String, CompletionItem> items = new LinkedHashMap<>();
  private int typedLength;

  public Completion(Analysis analysis, Span cursor) {
    this.analysis = analysis;
    this.names = new Names(analysis);
    this.cursor = cursor;
  }

  public List<CompletionItem> items() {
    CompletionContext.at(cursor)
        .ifPresent(
            context -> {
              typedLength = context.typed().length();
              try {
                addAll(context);
              } catch (IOException unfinishedPath) {
                items.clear();
              }
            });
    return List.copyOf(items.values());
  }

  private void addAll(CompletionContext context) throws IOException {
    switch (context.kind()) {
      case TAG -> addTags();
      case ATTRIBUTE ->
          Stream.concat(
                  Tags.allAttributesOf(
                      cursor.file().text().text().startsWith("`", ownerStart(context) - 1)
                          ? "pre"
                          : context.owner())
                      .stream(),
                  COMMON_ATTRIBUTES.stream())
              .forEach(name -> add(name, CompletionItemKind.Property, ""));
      case TARGET -> addTargets(symbol -> true, symbol -> "");
      case FRAGMENT -> addFragments(context.owner());
      case LINK_KEY -> addKeys(Symbol.Kind.LINK_DEFINITION);
      case KEY_OR_TARGET -> {
        addKeys(Symbol.Kind.LINK_DEFINITION);
        addTargets(symbol -> true, Symbol::title);
      }
      case NOTE -> addKeys(Symbol.Kind.NOTE_DEFINITION);
      case WORK ->
          Works.read(
                  analysis.options().citations().files(),
                  analysis.workspace(),
                  reportedByTheCheck -> {})
              .forEach(work -> add(work.key(), CompletionItemKind.Reference, work.title()));
      case PATH -> addPaths(context.typed());
      case REGION ->
          SourceExcerpt.regionsIn(
                  analysis
                      .file(analysis.workspace().checkAccess(locate(context.owner())))
                      .text()
                      .text()
                      .lines())
              .forEach(name -> add(name, CompletionItemKind.Value, ""));
    }
  }

  private int ownerStart(CompletionContext context) {
    return cursor
        .file()
        .text()
        .text()
        .lastIndexOf(context.owner(), cursor.start() - typedLength - context.owner().length());
  }

  private void addTags() {
    analysis
        .book()
        .ifPresent(
            book ->
                book.theme()
                    .tags()
                    .forEach(
                        (tag, style) ->
                            add(tag, CompletionItemKind.Function, style.label().orElse(""))));
    if (!cursor.file().isMarkdown()) {
      Stream.of(analysis.readOptions().subdocuments(), Tags.names(), Tags.ofEdition2())
          .flatMap(Collection::stream)
          .sorted()
          .forEach(tag -> add(tag, CompletionItemKind.Function, ""));
    }
  }

  private void addFragments(String file) throws IOException {
    SourceFile target =
        file.isEmpty()
            ? null
            : analysis.file(analysis.workspace().checkAccess(locate(Urls.decoded(file))));
    addTargets(
        symbol -> target == null || analysis.isIn(symbol.range(), target),
        symbol -> Slug.of(symbol.title()));
  }

  /** A heading with no label is offered under another name, unless that is empty. */
  private void addTargets(Predicate<Symbol> isWanted, Function<Symbol, String> otherName) {
    for (Symbol symbol : analysis.symbols()) {
      if (!Names.isKeyed(symbol) && isWanted.test(symbol)) {
        List<String> own = Names.of(symbol);
        (own.isEmpty() && symbol.kind() == Symbol.Kind.HEADING
                ? List.of(otherName.apply(symbol))
                : own)
            .forEach(
                name ->
                    add(
                        name,
                        CompletionItemKind.Reference,
                        Descriptions.of(symbol, analysis, names)));
      }
    }
  }

  /** Only in Markup does a link find the definitions of other chapters. */
  private void addKeys(Symbol.Kind kind) {
    boolean isBookWide = kind == Symbol.Kind.LINK_DEFINITION && !cursor.file().isMarkdown();
    names.symbolsFor(cursor.file()).stream()
        .filter(
            symbol ->
                symbol.kind() == kind
                    && (isBookWide || analysis.isIn(symbol.range(), cursor.file())))
        .forEach(
            symbol ->
                add(
                    symbol.title(),
                    CompletionItemKind.Reference,
                    Descriptions.of(symbol, analysis, names)));
  }

  /** A book reads nothing outside its root, so nothing there is listed. */
  private void addPaths(String typed) throws IOException {
    String above = typed.substring(0, typed.lastIndexOf('/') + 1);
    Path folder = FileTree.resolved(locate(above + "."));
    typedLength -= above.length();
    if (analysis.options().root().map(FileTree::resolved).filter(folder::startsWith).isPresent()) {
      try (Stream<Path> entries = Files.list(folder)) {
        entries
            .sorted()
            .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
            .forEach(
                entry ->
                    add(
                        entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""),
                        Files.isDirectory(entry)
                            ? CompletionItemKind.Folder
                            : CompletionItemKind.File,
                        ""));
      }
    }
  }

  private Path locate(String path) throws IOException {
    return analysis.workspace().locate(path, cursor.file().path().toString());
  }

  private void add(String name, CompletionItemKind kind, String detail) {
    CompletionItem item = new CompletionItem(name);
    item.setKind(kind);
    item.setDetail(detail.isEmpty() ? null : detail);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                cursor.between(cursor.start() - typedLength, cursor.start()).range(), name)));
    if (!name.isEmpty()) {
      items.putIfAbsent(name, item);
    }
  }
}
