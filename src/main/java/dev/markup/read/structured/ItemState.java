package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.MALFORMED;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** What a collection's current item has so far. */
final class ItemState {
  /** The key's sign or the decorator that still lacks its value. */
  @Nullable SourceSpan wantsValue;

  boolean hasKey;
  boolean hasDecorator;
  boolean hasValue;

  /** Whether its fault has been reported, which explains whatever else is wrong in it. */
  boolean isReported;

  /** Whether an item has ended since the last comma. */
  boolean allowsComma;

  void takeKey(SourceSpan sign) {
    wantsValue = sign;
    hasKey = true;
    hasDecorator = false;
    hasValue = false;
  }

  void takeDecorator(SourceSpan decorator) {
    wantsValue = decorator;
    hasDecorator = true;
  }

  void takeValue() {
    wantsValue = null;
    hasValue = true;
    allowsComma = true;
  }

  void startNext() {
    hasKey = false;
    hasDecorator = false;
    hasValue = false;
    isReported = false;
  }

  /** Gives a key or a decorator that has no value an empty one, and starts the next item. */
  void finish(TokenQueue tokens, Faults faults) {
    if (wantsValue != null) {
      faults.missingValue(wantsValue);
      tokens.addEnd(MALFORMED);
      takeValue();
    }
    startNext();
  }
}
