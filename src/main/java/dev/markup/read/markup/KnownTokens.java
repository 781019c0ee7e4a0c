package dev.markup.read.markup;

import dev.markup.grammar.Spelling;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the parts of recent tokens, since most are the same few openers. Threads may race to
 * store an entry, which is immutable.
 */
final class KnownTokens {
  private static final int MAX_LENGTH = 24;
  private static final int SLOTS = 256;

  private final @Nullable Entry[] entries = new Entry[SLOTS];

  private record Entry(Spelling spelling, String text, TokenParts parts) {}

  /** The text is in one line. */
  @Nullable TokenParts find(Spelling spelling, SourceSpan text) {
    Entry entry = entries[slotOf(text)];
    return entry != null
            && entry.spelling.equals(spelling)
            && text.first().matches(entry.text, text.start(), text.end())
        ? entry.parts
        : null;
  }

  /** Attributes may have to be reported each time, so a token with any is not kept. */
  void add(Spelling spelling, SourceSpan text, TokenParts parts) {
    if (text.length() <= MAX_LENGTH && parts.attributes().isEmpty()) {
      entries[slotOf(text)] = new Entry(spelling, text.text(), parts);
    }
  }

  private static int slotOf(SourceSpan text) {
    int hash = 0;
    for (int i = text.start(); i < Math.min(text.end(), text.start() + MAX_LENGTH); i++) {
      hash = hash * 31 + text.first().charAt(i);
    }
    return (hash ^ hash >>> 8) & (SLOTS - 1);
  }
}
