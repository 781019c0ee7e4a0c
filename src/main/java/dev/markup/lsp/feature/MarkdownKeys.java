package dev.markup.lsp.feature;

import dev.markup.book.model.Inline;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.SymbolTable;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.source.Source;
import dev.markup.text.Whitespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The link keys of a Markdown file, which its reader resolves, and the book therefore lacks. */
final class MarkdownKeys {
  /** The end of a link by reference: its text in brackets, and perhaps a key. */
  private static final Pattern LAST_BRACKETS =
      Pattern.compile("\\[((?:[^\\[\\]\\\\]++|\\\\.)*+)](?:\\s*+\\[])?$", Pattern.DOTALL);

  private final SymbolTable symbols = new SymbolTable();
  private final Map<Span, Symbol> byLink = new HashMap<>();

  MarkdownKeys(SourceFile file) {
    Map<String, Symbol> byKey = new HashMap<>();
    for (Source.LinkDefinition definition : file.linkDefinitions()) {
      Symbol symbol =
          symbols.add(Symbol.Kind.LINK_DEFINITION, definition.key(), definition.range());
      symbol.setTitleContent(List.of(Inline.Text.of(definition.url())));
      byKey.merge(
          Whitespace.key(definition.key()),
          symbol,
          (first, last) -> file.hasLanguage("markdown-extra") ? last : first);
    }
    file.elements()
        .filter(element -> !byKey.isEmpty() && Set.of("link", "img").contains(element.tag()))
        .forEach(
            link -> {
              Span span = file.spanOf(link.range());
              Matcher key = LAST_BRACKETS.matcher(span.text());
              Symbol symbol = key.find() ? byKey.get(Whitespace.key(key.group(1))) : null;
              if (symbol != null) {
                symbol.addReference(link.range(), symbol.title());
                byLink.put(span, symbol);
              }
            });
  }

  List<Symbol> symbols() {
    return symbols.all();
  }

  Optional<Symbol> definitionOf(Span link) {
    return Optional.ofNullable(byLink.get(link));
  }
}
