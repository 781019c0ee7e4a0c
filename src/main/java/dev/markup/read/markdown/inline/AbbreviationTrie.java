package dev.markup.read.markdown.inline;

import dev.markup.read.markdown.syntax.MarkdownText;
import java.util.HashMap;
import java.util.Map;

/** Finds defined abbreviations in text. */
public final class AbbreviationTrie {
  /** Bounds the cost of a search from one offset. */
  public static final int MAX_LENGTH = 100;

  private static final int NO_WORD = Integer.MAX_VALUE;

  private final Node root = new Node();
  private int count;

  private static final class Node {
    final Map<Character, Node> next = new HashMap<>(2);

    /** The definition order of the word that ends here. */
    int order = NO_WORD;
  }

  public void add(String word) {
    Node node = root;
    for (int i = 0; i < word.length(); i++) {
      node = node.next.computeIfAbsent(word.charAt(i), any -> new Node());
    }
    node.order = Math.min(node.order, count++);
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /**
   * Returns the end of the abbreviation that is a whole word at an offset, or -1. If several match,
   * the one defined first wins.
   */
  int endOfWordAt(String run, int start) {
    if (start > 0 && MarkdownText.isWordCharacter(run.codePointBefore(start))) {
      return -1;
    }
    int found = -1;
    int order = NO_WORD;
    Node node = root;
    for (int end = start + 1; node != null && end <= run.length(); end++) {
      node = node.next.get(run.charAt(end - 1));
      if (node != null
          && node.order < order
          && (end == run.length() || !MarkdownText.isWordCharacter(run.codePointAt(end)))) {
        found = end;
        order = node.order;
      }
    }
    return found;
  }
}
