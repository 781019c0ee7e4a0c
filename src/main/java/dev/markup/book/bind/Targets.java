package dev.markup.book.bind;

import dev.markup.book.Anchor;
import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds headers and labels by name: in a link's own chapter first, then its file, its input, and
 * anywhere.
 */
final class Targets {
  /** What a name belongs to. In one scope, the earlier kind wins. */
  enum Kind {
    LABEL,
    HEADER,
    /** A header, by the id that it would have in a book of its own. */
    SLUG
  }

  /** A place, and the next one that has the same name in the same scope. */
  record Match(Anchor anchor, Range range, @Nullable Range rival) {}

  private record Target(Kind kind, String name, Anchor anchor, Range range) {}

  private record Key(Object scope, Kind kind, String name) {}

  private static final Object BOOK = new Object();

  private final List<Target> all = new ArrayList<>();
  private final Map<Key, Match> index = new HashMap<>();

  void add(Kind kind, String name, Anchor anchor, Range range) {
    all.add(new Target(kind, name, anchor, range));
  }

  List<String> names() {
    return all.stream().map(Target::name).toList();
  }

  /** Looks for a name from a place, once all targets have been added. */
  Optional<Match> find(String name, int chapter, Range place, boolean bySlugToo) {
    return findIn(scopesOf(chapter, place), name, bySlugToo);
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
    if (index.isEmpty()) {
      all.forEach(this::index);
    }
    String key = Whitespace.key(name);
    for (Object scope : scopes) {
      for (Kind kind : Kind.values()) {
        Match match = index.get(new Key(scope, kind, key));
        if (match != null && (bySlugToo || kind != Kind.SLUG)) {
          return Optional.of(match);
        }
      }
    }
    return Optional.empty();
  }

  private void index(Target target) {
    String name = Whitespace.key(target.name);
    String slug = Whitespace.key(Slug.of(target.name));
    for (Object scope : scopesOf(target.anchor.chapter(), target.range)) {
      index(new Key(scope, target.kind, name), target);
      index(new Key(scope, Kind.SLUG, slug), target);
    }
  }

  private void index(Key key, Target target) {
    index.merge(
        key,
        new Match(target.anchor, target.range, null),
        (first, next) ->
            first.rival != null
                    || first.anchor.equals(next.anchor)
                    || (first.range.hasPosition() && first.range.equals(next.range))
                ? first
                : new Match(first.anchor, first.range, next.range));
  }
}
