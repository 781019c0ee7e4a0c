package dev.markup.report;

import java.util.Locale;
import java.util.Optional;

/** Suggests the intended name for a misspelt one, by edit distance. */
public final class ClosestMatch {
  /** Only this much of a name is compared, which bounds the work. */
  private static final int MAX_COMPARED_LENGTH = 60;

  private ClosestMatch() {}

  /** Returns the closest name, if its edit distance is small for the length of the text. */
  public static Optional<String> among(Iterable<String> names, String written) {
    return among(names, written, Math.max(1, Math.min(written.length(), MAX_COMPARED_LENGTH) / 2));
  }

  /** Returns the closest name, if its edit distance is at most {@code maxDistance}. */
  public static Optional<String> among(Iterable<String> names, String written, int maxDistance) {
    String best = null;
    int bestDistance = maxDistance + 1;
    String typed = normalize(written);
    for (String name : names) {
      String candidate = normalize(name);
      if (Math.abs(candidate.length() - typed.length()) < bestDistance) {
        int distance = editDistance(candidate, typed);
        best = distance < bestDistance ? name : best;
        bestDistance = Math.min(distance, bestDistance);
      }
    }
    return Optional.ofNullable(best);
  }

  private static String normalize(String name) {
    return name.substring(0, Math.min(name.length(), MAX_COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }

  /** An edit inserts, deletes or replaces a character, or swaps two adjacent ones. */
  private static int editDistance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        table[i][j] = i == 0 || j == 0 ? i + j : minCost(a, b, i, j, table);
      }
    }
    return table[a.length()][b.length()];
  }

  private static int minCost(String a, String b, int i, int j, int[][] table) {
    int changed = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int min = Math.min(changed, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
    boolean isSwap =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return isSwap ? Math.min(min, table[i - 2][j - 2] + 1) : min;
  }
}
