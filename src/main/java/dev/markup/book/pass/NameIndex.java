package dev.markup.book.pass;

import dev.markup.book.model.Symbol;
import dev.markup.book.model.SymbolTable;
import dev.markup.text.NormalForm;
import dev.markup.text.Slug;
import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds headings and labels by name: in a link's chapter first, then its file, its input, and
 * anywhere.
 */
final class NameIndex {
  private static final Object BOOK = new Object();

  /** In one scope, the earlier kind wins. */
  private enum NameKind {
    /** An id that the author wrote. It is looked for only on request, and case counts. */
    ID,
    LABEL,
    HEADING,
    /** The id that a heading or a label would have in a book of its own. */
    SLUG
  }

  /** A symbol, and the next one that has the same name in the same scope. */
  record Match(Symbol symbol, @Nullable Symbol conflict) {}

  private record Key(Object scope, NameKind kind, String name) {}

  private final SymbolTable symbols;

  /** Built at the first search, since most books have no link by name. */
  private final Map<Key, Match> index = new HashMap<>();

  private boolean isBuilt;

  NameIndex(SymbolTable symbols) {
    this.symbols = symbols;
  }

  Optional<Match> find(String name, int chapter, Range place, boolean bySlugToo) {
    return findIn(scopesOf(chapter, place), name, bySlugToo);
  }

  /** Finds a written id in a file, or else in an input. Other files may have the same one. */
  Optional<Symbol> findId(String id, String file, String input) {
    build();
    return Stream.<Object>of(file, List.of(input))
        .map(scope -> index.get(new Key(scope, NameKind.ID, NormalForm.of(id))))
        .filter(Objects::nonNull)
        .findFirst()
        .map(Match::symbol);
  }

  /** Looks for the {@code #name} of a link to a source file. */
  Optional<Match> findInFile(String name, String file) {
    return findIn(List.of(file, List.of(file)), name, true);
  }

  /** Returns a key for each scope that a place is in, from the narrowest. */
  private static List<Object> scopesOf(int chapter, Range place) {
    String file = place.file();
    return List.of(List.of(chapter, file), chapter, file, List.of(place.input()), BOOK);
  }

  private Optional<Match> findIn(List<Object> scopes, String name, boolean bySlugToo) {
    build();
    String key = Whitespace.key(name);
    for (Object scope : scopes) {
      for (NameKind kind : List.of(NameKind.LABEL, NameKind.HEADING, NameKind.SLUG)) {
        Match match = index.get(new Key(scope, kind, key));
        if (match != null && (bySlugToo || kind != NameKind.SLUG)) {
          return Optional.of(match);
        }
      }
    }
    return Optional.empty();
  }

  private void build() {
    if (!isBuilt) {
      symbols.all().forEach(this::add);
      isBuilt = true;
    }
  }

  private void add(Symbol symbol) {
    if (!symbol.names().id().isEmpty()) {
      for (Object scope : List.of(symbol.range().file(), List.of(symbol.range().input()))) {
        index.putIfAbsent(
            new Key(scope, NameKind.ID, NormalForm.of(symbol.names().id())),
            new Match(symbol, null));
      }
    }
    for (String label : symbol.names().labels()) {
      add(NameKind.LABEL, label, symbol);
    }
    if (symbol.kind() == Symbol.Kind.HEADING) {
      add(NameKind.HEADING, symbol.title(), symbol);
    }
  }

  private void add(NameKind kind, String name, Symbol symbol) {
    Match match = new Match(symbol, null);
    String key = Whitespace.key(name);
    String slug = Whitespace.key(Slug.of(name));
    for (Object scope : scopesOf(symbol.anchor().chapter(), symbol.range())) {
      index.merge(new Key(scope, kind, key), match, NameIndex::merge);
      index.merge(new Key(scope, NameKind.SLUG, slug), match, NameIndex::merge);
    }
  }

  /** A file that is included twice does not conflict with itself. */
  private static Match merge(Match first, Match next) {
    Range range = first.symbol.range();
    boolean isSame =
        first.symbol.equals(next.symbol)
            || (range.hasPosition() && range.equals(next.symbol.range()));
    return first.conflict != null || isSame ? first : new Match(first.symbol, next.symbol);
  }
}
