package dev.markup.read.markup;

import dev.markup.read.TokenQueue;
import dev.markup.source.Line;
import dev.markup.source.Source;
import org.jspecify.annotations.Nullable;

/** What the scanners of one document share. */
record LexerContext(
    Source source,
    Dialect dialect,
    SectionStack sections,
    TokenQueue tokens,
    MarkupDiagnostics diagnostics) {
  /** Returns the line after a cursor's, if the paragraph continues there. */
  @Nullable Cursor nextLineOf(OpenParagraph paragraph, Cursor cursor) {
    Line line = cursor.reachesLineEnd() ? source.lineAfter(cursor.line()) : null;
    Cursor next = line == null ? null : new Cursor(line);
    if (next == null || next.atEnd()) {
      return null;
    }
    LineKind kind = LineStart.at(next, dialect).kind();
    return Continuation.of(next, kind, sections.innermost(), paragraph).joins() ? next : null;
  }
}
