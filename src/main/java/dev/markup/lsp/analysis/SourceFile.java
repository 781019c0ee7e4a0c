package dev.markup.lsp.analysis;

import dev.markup.formats.InputFormat;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file of a book, as the editor has it.
 *
 * @param identity the same for every name of the file
 * @param format empty if it is no document, as a bibliography is not
 */
public record SourceFile(
    Path path,
    Path identity,
    String uri,
    DocumentText text,
    Optional<InputFormat> format,
    Element tree,
    List<Source.LinkDefinition> linkDefinitions) {
  public Span spanOf(Range range) {
    int start = range.hasPosition() ? text.offsetOf(range.line(), range.column()) : 0;
    return new Span(
        this,
        start,
        range.hasPosition()
            ? Math.max(start, text.offsetOf(range.endLine(), range.endColumn()))
            : 0);
  }

  public boolean hasLanguage(String... languages) {
    return format.filter(own -> List.of(languages).contains(own.name())).isPresent();
  }

  public boolean isMarkdown() {
    return format.filter(own -> own.extensions().contains("md")).isPresent();
  }

  /** Returns its elements in order, without those of the files that its reader has included. */
  public Stream<Element> elements() {
    return tree.walk()
        .skip(1)
        .filter(node -> node instanceof Element && node.range().file().equals(path.toString()))
        .map(Element.class::cast);
  }

  /** Comparing whole trees would be slow. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceFile file && file.identity.equals(identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }
}
