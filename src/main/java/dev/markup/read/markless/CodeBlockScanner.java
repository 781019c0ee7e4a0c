package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.CODE_OPTIONS;
import static dev.markup.read.markless.MarklessParser.FENCE_CLOSE;
import static dev.markup.read.markless.MarklessParser.FENCE_OPEN;
import static dev.markup.read.markless.MarklessParser.LANGUAGE;
import static dev.markup.read.markless.MarklessParser.VERBATIM_LINE;

import dev.markup.read.LineCursor;
import dev.markup.read.TokenQueue;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Scans code blocks. Their lines are taken verbatim, so a backslash does not join them. */
final class CodeBlockScanner {
  private static final boolean[] COMMA = LineCursor.marking(",");

  private final TokenQueue tokens;
  private final ContainerStack containers;
  private final MarklessDiagnostics diagnostics;
  private @Nullable SourceSpan fence;
  private int colons;

  CodeBlockScanner(TokenQueue tokens, ContainerStack containers, MarklessDiagnostics diagnostics) {
    this.tokens = tokens;
    this.containers = containers;
    this.diagnostics = diagnostics;
  }

  void start(int fenceLength, Cursor cursor) {
    colons = fenceLength;
    fence = tokens.add(FENCE_OPEN, cursor.take(colons)).sourceSpan();
    addUnlessEmpty(LANGUAGE, cursor.takeField(cursor.distanceToAny(COMMA, 0)));
    if (!cursor.atEnd()) {
      cursor.skip(1);
      addUnlessEmpty(CODE_OPTIONS, cursor.takeField(cursor.remaining()));
    }
  }

  /** Consumes a line if it is the open block's content or closing fence. */
  boolean tryContinue(Line line) {
    if (fence == null) {
      return false;
    }
    Cursor cursor = Cursor.of(line);
    int level = containers.skipPrefixes(cursor, true);
    if (level < containers.count()) {
      if (!containers.isStrippedBlank(cursor, level)) {
        endUnclosed(fence, "at line " + line.number() + ", which is outside its quote or item");
        return false;
      }
      cursor.skip(cursor.remaining());
    }
    if (cursor.textLength() == colons && cursor.afterRun(':', 0) == colons) {
      tokens.add(FENCE_CLOSE, cursor.take(colons));
      fence = null;
    } else {
      tokens.add(VERBATIM_LINE, cursor.take(cursor.remaining()));
    }
    return true;
  }

  void endAtEof() {
    if (fence != null) {
      endUnclosed(fence, "with the file");
    }
  }

  private void endUnclosed(SourceSpan opener, String where) {
    diagnostics.unclosedCodeBlock(opener, colons, where);
    tokens.addEnd(FENCE_CLOSE);
    fence = null;
  }

  private void addUnlessEmpty(int type, Cursor field) {
    if (!field.atEnd()) {
      tokens.add(type, field.text());
    }
  }
}
