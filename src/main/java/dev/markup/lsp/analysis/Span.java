package dev.markup.lsp.analysis;

import org.eclipse.lsp4j.Location;

/** The text of a file between two offsets. */
public record Span(SourceFile file, int start, int end) {
  public String text() {
    return file.text().text().substring(start, end);
  }

  /** A cursor at its end is inside it too. */
  public boolean contains(Span inner) {
    return file.identity().equals(inner.file.identity())
        && start <= inner.start
        && inner.end <= end;
  }

  public int length() {
    return end - start;
  }

  public Span between(int newStart, int newEnd) {
    return new Span(file, newStart, newEnd);
  }

  public org.eclipse.lsp4j.Range range() {
    return new org.eclipse.lsp4j.Range(file.text().positionOf(start), file.text().positionOf(end));
  }

  public Location location() {
    return new Location(file.uri(), range());
  }
}
