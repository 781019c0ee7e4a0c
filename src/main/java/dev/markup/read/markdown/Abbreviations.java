package dev.markup.read.markdown;

import java.util.HashMap;
import java.util.Map;

/** Finds the defined words in text, by a tree of their characters. */
final class Abbreviations {
  /** It bounds the cost of a search from one place. */
  static final int LONGEST = 100;

  private static final int NO_WORD = Integer.MAX_VALUE;

  private final Branch root = new Branch();
  private int count;

  private static final class Branch {
    final Map<Character, Branch> next = new HashMap<>(2);

    /** The order of the word that ends here. */
    int order = NO_WORD;
  }

  void add(String word) {
    Branch branch = root;
    for (int i = 0; i < word.length(); i++) {
      branch = branch.next.computeIfAbsent(word.charAt(i), any -> new Branch());
    }
    branch.order = Math.min(branch.order, count++);
  }

  boolean isEmpty() {
    return count == 0;
  }

  /**
   * Returns the end of the whole word that starts at an offset of a run of text, or -1. If several
   * do, it is the one that was defined first.
   */
  int endOfWordAt(String run, int start) {
    if (start > 0 && Spelling.isOfWord(run.codePointBefore(start))) {
      return -1;
    }
    int found = -1;
    int order = NO_WORD;
    Branch branch = root;
    for (int end = start + 1; branch != null && end <= run.length(); end++) {
      branch = branch.next.get(run.charAt(end - 1));
      if (branch != null
          && branch.order < order
          && (end == run.length() || !Spelling.isOfWord(run.codePointAt(end)))) {
        found = end;
        order = branch.order;
      }
    }
    return found;
  }
}
