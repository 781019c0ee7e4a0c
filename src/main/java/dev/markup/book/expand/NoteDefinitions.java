package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The notes that are written apart from their marks, as {@code note_def}. */
public final class NoteDefinitions {
  private final BookContext context;
  private final ScopedNames<Definition> byName = new ScopedNames<>();
  private final ScopedNames<Definition> byLabel = new ScopedNames<>();
  private final Set<Symbol> paragraphs = new HashSet<>();

  /** A definition. Its symbol's title is its name. */
  public record Definition(Symbol symbol, Element element) {}

  NoteDefinitions(BookContext context) {
    this.context = context;
  }

  /** Returns the name of a {@code note_def}, or the one that a {@code note_ref} refers to. */
  public static String nameOf(Element note) {
    return note.attribute("name").orElseGet(() -> note.text().strip());
  }

  public static boolean isNumber(String name) {
    return name.chars().allMatch(Character::isDigit);
  }

  /** Adds a {@code note_def}, and returns whether it had a name. */
  boolean add(Element element) {
    if (element.attribute("name").isEmpty()) {
      return false;
    }
    String name = nameOf(element);
    Range range = element.range();
    Definition definition = byName.findInFile(range, name);
    if (definition == null) {
      definition =
          new Definition(context.symbols().add(Symbol.Kind.NOTE_DEFINITION, name, range), element);
    } else if (!definition.element.equals(element)) {
      context
          .diagnostics()
          .report(
              Code.CONFLICTING_DEFINITION,
              "the note "
                  + Messages.quoted(name)
                  + " is already written"
                  + BookDiagnostics.at(definition.symbol.range())
                  + ", so this one is not published",
              "rename one of them",
              range);
    }
    byName.add(range, name, definition);
    for (String label : Labels.of(element)) {
      byLabel.add(range, Whitespace.key(label), definition);
    }
    return true;
  }

  /** Returns the definition that a {@code note_ref} refers to. */
  public Optional<Definition> find(Element reference) {
    return Optional.ofNullable(byName.find(reference.range(), nameOf(reference)));
  }

  /** Returns the definition that a link's {@code #name} refers to. */
  public Optional<Definition> findByUrl(String url, Range link) {
    if (!url.startsWith("#")) {
      return Optional.empty();
    }
    String name = url.substring(1);
    return Optional.ofNullable(byName.find(link, name))
        .or(() -> Optional.ofNullable(byLabel.find(link, Whitespace.key(name))));
  }

  /** Records that a definition is published as a paragraph, and returns false if it already was. */
  boolean markAsParagraph(Definition definition) {
    return paragraphs.add(definition.symbol);
  }

  public boolean isParagraph(Symbol definition) {
    return paragraphs.contains(definition);
  }
}
