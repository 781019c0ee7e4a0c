package dev.markup.driver;

import dev.markup.book.model.SymbolTable;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.OutputSet;
import dev.markup.project.Publication;
import dev.markup.project.Symbol;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a project has published. */
final class ProjectResult implements Publication {
  private final List<Diagnostic> diagnostics;
  private final Optional<OutputSet> outputs;
  private final Optional<SymbolTable> symbols;
  private final boolean isText;

  ProjectResult(
      List<Diagnostic> diagnostics,
      Optional<OutputSet> outputs,
      Optional<SymbolTable> symbols,
      boolean isText) {
    this.isText = isText;
    this.diagnostics = List.copyOf(diagnostics);
    this.outputs = outputs;
    this.symbols = symbols;
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  @Override
  public boolean hasOutput() {
    return outputs.isPresent();
  }

  @Override
  public byte[] bytes() {
    return outputs().bytes();
  }

  @Override
  public String text() {
    if (!isText) {
      throw new UnsupportedOperationException("this format is not text; ask for its bytes");
    }
    return outputs().text();
  }

  @Override
  public Map<Path, byte[]> files() {
    Map<Path, byte[]> copies = new LinkedHashMap<>();
    outputs().companions().forEach((file, content) -> copies.put(file, content.clone()));
    return Collections.unmodifiableMap(copies);
  }

  @Override
  public List<Symbol> symbols() {
    return symbols.map(SymbolView::allOf).orElse(List.of());
  }

  OutputSet outputs() {
    return outputs.orElseThrow(
        () ->
            new IllegalStateException(
                diagnostics.stream()
                    .filter(Diagnostic::isError)
                    .map(error -> "\n" + error)
                    .collect(Collectors.joining("", "there is no output", ""))));
  }
}
