package dev.markup.read;

import dev.markup.source.Line;
import org.jspecify.annotations.Nullable;

/**
 * Interns tag names. A tree then stores each name once, and later lookups find a cached hash and an
 * identical key.
 */
public final class Names {
  private static final int SLOTS = 128;

  /** Threads may race to store a name, which is immutable. */
  private static final @Nullable String[] RECENT = new String[SLOTS];

  private Names() {}

  /** Returns the name between two indexes of a line. */
  public static String at(Line line, int start, int end) {
    int slot = (line.charAt(start) * 31 + line.charAt(end - 1) * 7 + end - start) & (SLOTS - 1);
    String name = RECENT[slot];
    if (name == null || !line.matches(name, start, end)) {
      name = line.subSequence(start, end).intern();
      RECENT[slot] = name;
    }
    return name;
  }
}
