package dev.markup.read.markdown.inline;

import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.text.NormalForm;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds defined abbreviations in text, however the accents of either are composed. */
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
    for (char c : NormalForm.of(word).toCharArray()) {
      node = node.next.computeIfAbsent(c, any -> new Node());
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
    if (start > 0 && (NormalForm.isCombining(run.codePointAt(start)) || followsWord(run, start))) {
      return -1;
    }
    int found = -1;
    int order = NO_WORD;
    Node node = root;
    int end = start;
    while (node != null && end < run.length()) {
      int letter = end;
      end = afterLetter(run, letter);
      node = follow(node, run, letter, end);
      if (node != null
          && node.order < order
          && (end == run.length() || !MarkdownText.isWordCharacter(run.codePointAt(end)))) {
        found = end;
        order = node.order;
      }
    }
    return found;
  }

  private static boolean followsWord(String run, int start) {
    int at = start;
    int before;
    do {
      before = run.codePointBefore(at);
      at -= Character.charCount(before);
    } while (at > 0 && NormalForm.isCombining(before));
    return MarkdownText.isWordCharacter(before);
  }

  /** Returns the offset after a character and its marks. */
  private static int afterLetter(String run, int start) {
    int end = start;
    do {
      end += Character.charCount(run.codePointAt(end));
    } while (end < run.length()
        && end - start <= MAX_LENGTH
        && NormalForm.isCombining(run.codePointAt(end)));
    return end;
  }

  private static @Nullable Node follow(Node from, String run, int start, int end) {
    if (end == start + 1 && run.charAt(start) < 0x80) {
      return from.next.get(run.charAt(start));
    }
    String composed = NormalForm.of(run.substring(start, end));
    Node node = from;
    for (int i = 0; node != null && i < composed.length(); i++) {
      node = node.next.get(composed.charAt(i));
    }
    return node;
  }
}
