package dev.markup.lsp.feature;

import dev.markup.book.model.Symbol;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds where the symbols of a book are named in its sources. */
final class Names {
  /** These are called by their titles. */
  private static final Set<Symbol.Kind> KEYED =
      Set.of(Symbol.Kind.LINK_DEFINITION, Symbol.Kind.NOTE_DEFINITION, Symbol.Kind.WORK);

  private final Analysis analysis;
  private final Map<SourceFile, NameLocator> locators = new HashMap<>();
  private final Map<SourceFile, MarkdownKeys> markdownKeys = new HashMap<>();

  /**
   * A place that gives a symbol a name, or calls it by one.
   *
   * @param whole the definition, or the link or reference
   * @param written the name itself, unless that is not in the source
   */
  record Occurrence(Symbol symbol, String name, Span whole, Optional<Span> written) {
    Span place() {
      return written.orElse(whole);
    }
  }

  Names(Analysis analysis) {
    this.analysis = analysis;
  }

  static boolean isKeyed(Symbol symbol) {
    return KEYED.contains(symbol.kind());
  }

  static List<String> of(Symbol symbol) {
    return Stream.of(
            Stream.of(isKeyed(symbol) ? symbol.title() : ""),
            symbol.names().labels().stream(),
            Stream.of(symbol.names().id()))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** Returns the symbols that a file can refer to. */
  List<Symbol> symbolsFor(SourceFile file) {
    return Stream.concat(keysOf(file).symbols().stream(), analysis.symbols().stream())
        .filter(
            symbol -> symbol.kind() != Symbol.Kind.NOTE && symbol.kind() != Symbol.Kind.NOTE_MARK)
        .toList();
  }

  /** Returns the innermost occurrence at a cursor. */
  Optional<Occurrence> at(Span cursor) {
    List<Occurrence> found = new ArrayList<>();
    for (Symbol symbol : symbolsFor(cursor.file())) {
      for (Symbol.Reference reference : symbol.references()) {
        if (covers(reference.range(), cursor)
            || covers(reference.namedAt(), cursor)
            || isInMarkdownDefinition(reference, cursor)) {
          found.add(occurrenceOf(symbol, reference));
        }
      }
      if (symbol.range().hasPosition() && analysis.isIn(symbol.range(), cursor.file())) {
        found.addAll(definitionsOf(symbol));
        found.addAll(symbol.kind() == Symbol.Kind.HEADING ? List.of(unnamed(symbol)) : List.of());
      }
    }
    return found.stream()
        .filter(
            one ->
                one.place().contains(cursor)
                    || (one.whole.contains(cursor)
                        && !one.whole.equals(analysis.spanOf(one.symbol.range()))))
        .min(
            Comparator.comparingInt(
                one -> (one.place().contains(cursor) ? one.place() : one.whole).length()));
  }

  /** Returns one for each of a symbol's names, or else the symbol as a whole. */
  List<Occurrence> definitionsOf(Symbol symbol) {
    Span whole = analysis.spanOf(symbol.range());
    NameLocator locator = locatorOf(whole.file());
    // A work's range is only its start.
    Span searched =
        symbol.kind() == Symbol.Kind.WORK
            ? whole.between(whole.start(), whole.file().text().text().length())
            : whole;
    List<Occurrence> named =
        of(symbol).stream()
            .map(
                name ->
                    new Occurrence(
                        symbol,
                        name,
                        whole,
                        isKeyed(symbol) && name.equals(symbol.title())
                            ? locator.findAll(name, searched).findFirst()
                            : locator.findGiven(name, whole)))
            .toList();
    return named.isEmpty() ? List.of(unnamed(symbol)) : named;
  }

  /** A file that is included twice has each of its uses once here. */
  List<Occurrence> usesOf(Symbol symbol) {
    return analysis.symbols().stream()
        .filter(other -> isCopy(other, symbol))
        .collect(Collectors.toCollection(() -> new LinkedHashSet<>(Set.of(symbol))))
        .stream()
        .flatMap(same -> same.references().stream())
        .map(reference -> occurrenceOf(symbol, reference))
        .distinct()
        .toList();
  }

  NameLocator locatorOf(SourceFile file) {
    return locators.computeIfAbsent(file, NameLocator::new);
  }

  private boolean isCopy(Symbol one, Symbol other) {
    return one.kind() == other.kind()
        && one.range().line() == other.range().line()
        && one.range().hasPosition()
        && one.title().equals(other.title())
        && analysis.spanOf(one.range()).equals(analysis.spanOf(other.range()));
  }

  private Occurrence unnamed(Symbol symbol) {
    return new Occurrence(symbol, "", analysis.spanOf(symbol.range()), Optional.empty());
  }

  private Occurrence occurrenceOf(Symbol symbol, Symbol.Reference reference) {
    Span namedAt =
        markdownDefinitionOf(reference)
            .filter(any -> !isKeyed(symbol))
            .orElseGet(() -> analysis.spanOf(reference.namedAt()));
    return new Occurrence(
        symbol,
        reference.name(),
        analysis.spanOf(reference.range()),
        locatorOf(namedAt.file()).findUse(reference.name(), namedAt));
  }

  private boolean isInMarkdownDefinition(Symbol.Reference reference, Span cursor) {
    return !cursor.file().linkDefinitions().isEmpty()
        && analysis.isIn(reference.range(), cursor.file())
        && markdownDefinitionOf(reference).filter(span -> span.contains(cursor)).isPresent();
  }

  /** Returns the line of the definition that a Markdown link has its URL from. */
  private Optional<Span> markdownDefinitionOf(Symbol.Reference reference) {
    Span link = analysis.spanOf(reference.range());
    return keysOf(link.file())
        .definitionOf(link)
        .map(Symbol::range)
        .map(
            range ->
                link.between(
                    link.file().spanOf(range).start(),
                    link.file().text().endOfLine(range.endLine() - 1)));
  }

  private boolean covers(Range range, Span cursor) {
    return analysis.isIn(range, cursor.file()) && cursor.file().spanOf(range).contains(cursor);
  }

  private MarkdownKeys keysOf(SourceFile file) {
    return markdownKeys.computeIfAbsent(file, MarkdownKeys::new);
  }
}
