package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The link definitions of a book. A file's own come first, then its input's, then the others. */
public final class LinkDefinitions {
  private final BookContext context;
  private final ScopedNames<Definition> scoped = new ScopedNames<>();
  private final Map<String, Definition> firsts = new HashMap<>();
  private final Map<String, Definition> conflicts = new HashMap<>();

  /** A definition. Its symbol's title is its key as written. */
  public record Definition(Symbol symbol, String url) {}

  LinkDefinitions(BookContext context) {
    this.context = context;
  }

  /** Returns a link's {@code key}, or else its text. */
  public static String keyOf(Element link) {
    return Nodes.plainText(Nodes.child(link, "key").orElse(link));
  }

  /** Adds a {@code link_def}, and returns whether it had the form of one. */
  boolean add(Element element) {
    Optional<Element> link = Nodes.child(element, "link");
    Optional<Element> url = Nodes.child(element, "url");
    boolean isWellFormed =
        link.isPresent()
            && url.isPresent()
            && Nodes.areBlank(Nodes.without(Nodes.without(element.children(), link), url));
    if (isWellFormed) {
      add(keyOf(link.orElseThrow()), url.orElseThrow().text().strip(), element.range());
    }
    return isWellFormed;
  }

  private void add(String name, String url, Range range) {
    String key = Whitespace.key(name);
    Definition definition = scoped.findInFile(range, key);
    if (definition == null) {
      definition =
          new Definition(context.symbols().add(Symbol.Kind.LINK_DEFINITION, name, range), url);
      Definition first = firsts.putIfAbsent(key, definition);
      if (first != null && !first.url.equals(url)) {
        conflicts.putIfAbsent(key, definition);
      }
    } else if (!definition.url.equals(url)) {
      context
          .diagnostics()
          .report(
              Code.CONFLICTING_DEFINITION,
              "the link "
                  + Messages.quoted(name)
                  + " is already defined"
                  + BookDiagnostics.at(definition.symbol.range())
                  + ", so this definition is not used",
              "remove or rename one of them",
              range);
    }
    scoped.add(range, key, definition);
  }

  /** Returns the definition that a link at some place means, or null. */
  public @Nullable Definition find(String name, Range from) {
    String key = Whitespace.key(name);
    Definition near = scoped.find(from, key);
    if (near != null) {
      return near;
    }
    Definition first = firsts.get(key);
    Definition conflict = conflicts.get(key);
    if (first != null && conflict != null) {
      context
          .diagnostics()
          .report(
              Code.AMBIGUOUS_LINK,
              "the link "
                  + Messages.quoted(name)
                  + " is defined"
                  + BookDiagnostics.at(first.symbol.range())
                  + " and in another way"
                  + BookDiagnostics.at(conflict.symbol.range())
                  + "; the first is used",
              "define it in this file too",
              from);
    }
    return first;
  }
}
