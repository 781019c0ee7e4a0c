package dev.markup.report;

import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class ClosestMatch {
  /** Only this much of a name is compared, which bounds the work. */
  private static final int MOST_COMPARED = 60;

  private ClosestMatch() {}

  /** Returns the name that the fewest slips lead from, if they are few for its length. */
  public static Optional<String> among(Iterable<String> names, String written) {
    return among(names, written, Math.max(1, Math.min(written.length(), MOST_COMPARED) / 2));
  }

  /** Returns the name that the fewest slips lead from, if they are no more than a number. */
  public static Optional<String> among(Iterable<String> names, String written, int mostSlips) {
    String best = null;
    int toBeat = mostSlips + 1;
    String typed = compared(written);
    for (String name : names) {
      String meant = compared(name);
      if (Math.abs(meant.length() - typed.length()) < toBeat) {
        int slips = slips(meant, typed);
        best = slips < toBeat ? name : best;
        toBeat = Math.min(slips, toBeat);
      }
    }
    return Optional.ofNullable(best);
  }

  private static String compared(String name) {
    return name.substring(0, Math.min(name.length(), MOST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** A slip adds, drops or changes a character, or swaps two. */
  private static int slips(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        table[i][j] = i == 0 || j == 0 ? i + j : cheapest(a, b, i, j, table);
      }
    }
    return table[a.length()][b.length()];
  }

  private static int cheapest(String a, String b, int i, int j, int[][] table) {
    int changed = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int least = Math.min(changed, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
    boolean isSwap =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return isSwap ? Math.min(least, table[i - 2][j - 2] + 1) : least;
  }
}
