package dev.markup.lsp.feature;

import dev.markup.book.model.Symbol;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;

/** Definitions, references, hovers and links to files. */
public final class Lookup {
  private final Analysis analysis;
  private final Names names;

  public Lookup(Analysis analysis) {
    this.analysis = analysis;
    this.names = new Names(analysis);
  }

  public List<Location> definition(Span cursor) {
    Optional<Names.Occurrence> found = names.at(cursor);
    if (found.isEmpty()) {
      var start = new org.eclipse.lsp4j.Range(new Position(0, 0), new Position(0, 0));
      return filesNamedIn(cursor.file())
          .filter(link -> analysis.spanOf(link.getKey()).contains(cursor))
          .map(link -> new Location(analysis.uriOf(link.getValue()), start))
          .limit(1)
          .toList();
    }
    Symbol symbol = found.get().symbol();
    return List.of(
        names.definitionsOf(symbol).stream()
            .filter(one -> Whitespace.key(one.name()).equals(Whitespace.key(found.get().name())))
            .findFirst()
            .map(Names.Occurrence::place)
            .orElseGet(() -> analysis.spanOf(symbol.range()))
            .location());
  }

  public List<Location> references(Span cursor, boolean includesDefinitions) {
    return names.at(cursor).map(Names.Occurrence::symbol).stream()
        .flatMap(
            symbol ->
                Stream.concat(
                    includesDefinitions
                        ? names.definitionsOf(symbol).stream().map(Names.Occurrence::place)
                        : Stream.empty(),
                    names.usesOf(symbol).stream()
                        .map(
                            use ->
                                use.written().filter(use.whole()::contains).orElse(use.whole()))))
        .distinct()
        .map(Span::location)
        .toList();
  }

  public Optional<Hover> hover(Span cursor) {
    return names
        .at(cursor)
        .flatMap(
            found ->
                Optional.of(Descriptions.of(found.symbol(), analysis, names))
                    .filter(text -> !text.isEmpty())
                    .map(
                        text ->
                            new Hover(
                                new MarkupContent(MarkupKind.PLAINTEXT, text),
                                (found.place().contains(cursor) ? found.place() : found.whole())
                                    .range())));
  }

  /** Returns the includes and the images of a file. */
  public List<DocumentLink> links(SourceFile file) {
    return filesNamedIn(file)
        .map(
            link ->
                new DocumentLink(
                    pathIn(file.spanOf(link.getKey()), link.getValue()).range(),
                    analysis.uriOf(link.getValue())))
        .distinct()
        .toList();
  }

  private Stream<Map.Entry<Range, Path>> filesNamedIn(SourceFile file) {
    return analysis.workspace().links().entrySet().stream()
        .filter(
            link ->
                analysis.isIn(link.getKey(), file) && analysis.workspace().isFile(link.getValue()))
        .sorted(Comparator.comparingInt(link -> file.spanOf(link.getKey()).start()));
  }

  private static Span pathIn(Span element, Path file) {
    Matcher path =
        Pattern.compile(
                "(?U)(?<![\\w./-])[\\w./-]*" + Pattern.quote(String.valueOf(file.getFileName())))
            .matcher(element.text());
    return path.find()
        ? element.between(element.start() + path.start(), element.start() + path.end())
        : element;
  }
}
