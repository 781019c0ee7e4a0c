package dev.markup.lsp.feature;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.TocEntry;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.text.Whitespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The headings and the other named things of a book, and what can be folded. */
public final class Outline {
  private static final Set<String> NEVER_FOLDED = Set.of("p", "tr", "thead", "tbody");

  private final Analysis analysis;
  private final Names names;
  private final Map<Symbol, Integer> levels = new HashMap<>();

  /** A symbol and, for a heading, all the text below it. */
  private record Section(Symbol symbol, Span own, Span whole) {}

  public Outline(Analysis analysis) {
    this.analysis = analysis;
    this.names = new Names(analysis);
    analysis.book().ifPresent(book -> addLevels(book.outline()));
  }

  public List<DocumentSymbol> symbolsIn(SourceFile file) {
    List<DocumentSymbol> top = new ArrayList<>();
    Deque<Map.Entry<Span, DocumentSymbol>> open = new ArrayDeque<>();
    for (Section section : sectionsIn(file)) {
      DocumentSymbol symbol =
          new DocumentSymbol(
              nameOf(section.symbol),
              kindOf(section.symbol),
              section.whole.range(),
              section.own.range(),
              String.join(", ", section.symbol.names().labels()),
              new ArrayList<>());
      while (!open.isEmpty() && !open.element().getKey().contains(section.whole)) {
        open.pop();
      }
      (open.isEmpty() ? top : open.element().getValue().getChildren()).add(symbol);
      open.push(Map.entry(section.whole, symbol));
    }
    return top;
  }

  /** Returns the symbols whose titles or names hold some text. */
  public Stream<WorkspaceSymbol> find(String query) {
    return analysis.symbols().stream()
        .filter(this::isListed)
        .filter(
            symbol ->
                Whitespace.key(nameOf(symbol) + " " + String.join(" ", Names.of(symbol)))
                    .contains(Whitespace.key(query)))
        .map(
            symbol ->
                new WorkspaceSymbol(
                    nameOf(symbol),
                    kindOf(symbol),
                    Either.forLeft(analysis.spanOf(symbol.range()).location()),
                    String.join(", ", Names.of(symbol))));
  }

  public List<FoldingRange> foldsIn(SourceFile file) {
    Stream<Span> blocks =
        file.elements()
            .filter(
                element ->
                    !NEVER_FOLDED.contains(element.tag())
                        && (Nodes.isBlock(element)
                            || Nodes.any(element.children(), Nodes::isBlock)))
            .map(element -> file.spanOf(element.range()));
    return Stream.concat(sectionsIn(file).stream().map(Section::whole), blocks)
        .map(Span::range)
        .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
        .filter(fold -> fold.getEndLine() > fold.getStartLine())
        .distinct()
        .sorted(Comparator.comparingInt(FoldingRange::getStartLine))
        .toList();
  }

  private List<Section> sectionsIn(SourceFile file) {
    NavigableMap<Integer, Symbol> byStart = new TreeMap<>();
    analysis.symbols().stream()
        .filter(symbol -> isListed(symbol) && analysis.isIn(symbol.range(), file))
        .forEach(symbol -> byStart.putIfAbsent(file.spanOf(symbol.range()).start(), symbol));
    String text = file.text().text();
    Deque<Section> sections = new ArrayDeque<>();
    Deque<Section> laterHeadings = new ArrayDeque<>();
    for (Symbol symbol : byStart.descendingMap().values()) {
      Span own = file.spanOf(symbol.range());
      int end = own.end();
      if (levels.containsKey(symbol)) {
        while (!laterHeadings.isEmpty()
            && levelOf(laterHeadings.element().symbol) > levelOf(symbol)) {
          laterHeadings.pop();
        }
        end =
            laterHeadings.isEmpty()
                ? text.length()
                : Math.max(end, laterHeadings.element().own.start());
        while (end > own.end() && Character.isWhitespace(text.charAt(end - 1))) {
          end--;
        }
        laterHeadings.push(new Section(symbol, own, own));
      }
      sections.push(new Section(symbol, own, own.between(own.start(), end)));
    }
    return List.copyOf(sections);
  }

  private int levelOf(Symbol heading) {
    return levels.getOrDefault(heading, 0);
  }

  private void addLevels(List<TocEntry> entries) {
    for (TocEntry entry : entries) {
      levels.put(entry.symbol(), entry.level());
      addLevels(entry.children());
    }
  }

  private boolean isListed(Symbol symbol) {
    return symbol.range().hasPosition()
        && !Names.isKeyed(symbol)
        && symbol.kind() != Symbol.Kind.NOTE
        && (levels.containsKey(symbol)
            || !symbol.numeral().isEmpty()
            || !Names.of(symbol).isEmpty());
  }

  private String nameOf(Symbol symbol) {
    String name =
        symbol.kind() == Symbol.Kind.HEADING
            ? (symbol.numeral() + " " + PlainText.of(symbol.titleContent())).strip()
            : symbol.numeral().isEmpty() ? "" : Descriptions.of(symbol, analysis, names);
    return name.isEmpty() ? String.join(", ", Names.of(symbol)) : name;
  }

  /** The protocol has no kinds for prose. Editors show a heading as a string, as for Markdown. */
  private static SymbolKind kindOf(Symbol symbol) {
    return symbol.kind() == Symbol.Kind.HEADING ? SymbolKind.String : SymbolKind.Object;
  }
}
