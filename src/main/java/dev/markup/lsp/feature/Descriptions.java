package dev.markup.lsp.feature;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.Symbol;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.Span;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a symbol in one piece of plain text. */
final class Descriptions {
  private static final int MAX_LENGTH = 600;

  private Descriptions() {}

  /** Returns a target's number and title, a link's URL, a note's text or a work's entry. */
  static String of(Symbol symbol, Analysis analysis, Names names) {
    String title = PlainText.of(symbol.titleContent());
    if (Names.isKeyed(symbol) && title.isEmpty()) {
      Span span = analysis.spanOf(symbol.range());
      String tag = symbol.kind() == Symbol.Kind.LINK_DEFINITION ? "url" : "note_def";
      title =
          names
              .locatorOf(span.file())
              .elementAt(span)
              .map(element -> Nodes.child(element, tag).orElse(element).text())
              .orElse("");
    }
    String number =
        symbol
            .numbered()
            .flatMap(
                numbered ->
                    analysis
                        .book()
                        .map(
                            book ->
                                book.appearance()
                                    .vocabulary()
                                    .numbered(
                                        numbered.word(),
                                        book.metadata().language(),
                                        numbered.numeral(),
                                        ' ')))
            .orElse("");
    return PlainText.shortened(
        Stream.of(number, title).filter(part -> !part.isEmpty()).collect(Collectors.joining(": ")),
        MAX_LENGTH);
  }
}
