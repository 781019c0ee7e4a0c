package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.MALFORMED;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Tracks which parts of a collection's current item have been scanned. */
final class ItemState {
  /** The key separator or decorator that still needs a value. */
  @Nullable SourceSpan pendingPrefix;

  boolean hasKey;
  boolean hasDecorator;
  boolean hasValue;

  /** Whether an error has been reported in this item. Further ones are suppressed. */
  boolean isReported;

  /** Whether an item has ended since the last comma. */
  boolean allowsComma;

  void recordKey(SourceSpan separator) {
    pendingPrefix = separator;
    hasKey = true;
    hasDecorator = false;
    hasValue = false;
  }

  void recordDecorator(SourceSpan decorator) {
    pendingPrefix = decorator;
    hasDecorator = true;
  }

  void recordValue() {
    pendingPrefix = null;
    hasValue = true;
    allowsComma = true;
  }

  void startNext() {
    hasKey = false;
    hasDecorator = false;
    hasValue = false;
    isReported = false;
  }

  /** Adds an empty value if a key or decorator has none, and starts the next item. */
  void finish(TokenQueue tokens, StructuredDiagnostics diagnostics) {
    if (pendingPrefix != null) {
      diagnostics.missingValue(pendingPrefix);
      tokens.addEnd(MALFORMED);
      recordValue();
    }
    startNext();
  }
}
