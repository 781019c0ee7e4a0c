package dev.markup.read;

import dev.markup.source.Line;
import org.jspecify.annotations.Nullable;

/**
 * Gives one string for all the uses of a tag's name. A tree then holds each name once, and a later
 * stage that looks one up finds its hash computed and its key identical.
 */
public final class Names {
  private static final int SLOTS = 128;

  private final @Nullable String[] recent = new String[SLOTS];

  /** Returns the name between two indexes of a line. */
  public String at(Line line, int start, int end) {
    int slot = (line.charAt(start) * 31 + line.charAt(end - 1) * 7 + end - start) & (SLOTS - 1);
    String name = recent[slot];
    if (name == null || !spells(name, line, start, end)) {
      name = line.subSequence(start, end).intern();
      recent[slot] = name;
    }
    return name;
  }

  private static boolean spells(String name, Line line, int start, int end) {
    boolean isSame = name.length() == end - start;
    for (int i = start; isSame && i < end; i++) {
      isSame = name.charAt(i - start) == line.charAt(i);
    }
    return isSame;
  }
}
