package dev.markup.cases.diff;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * Pairs the items of two lists in order, so that an insertion does not shift all that follows it.
 */
final class Alignment<T> {
  /** A longer run of changes is paired by position, which keeps the time linear. */
  private static final int MAX_SCORED_PAIRS = 2500;

  private final List<T> expected;
  private final List<T> actual;
  private final ToIntBiFunction<T, T> similarity;
  private final List<Pair> pairs = new ArrayList<>();

  /** An index in each list. */
  record Pair(int expected, int actual) {}

  private Alignment(List<T> expected, List<T> actual, ToIntBiFunction<T, T> similarity) {
    this.expected = expected;
    this.actual = actual;
    this.similarity = similarity;
  }

  /**
   * Pairs the equal items, and between those the most similar.
   *
   * @param key is equal for equal items
   * @param similarity is at least 1
   */
  static <T> List<Pair> of(
      List<T> expected, List<T> actual, Function<T, Object> key, ToIntBiFunction<T, T> similarity) {
    Alignment<T> alignment = new Alignment<>(expected, actual, similarity);
    Pair next = new Pair(0, 0);
    for (Pair equal :
        equalItems(expected.stream().map(key).toList(), actual.stream().map(key).toList())) {
      alignment.pairChanged(next, equal);
      alignment.pairs.add(equal);
      next = new Pair(equal.expected + 1, equal.actual + 1);
    }
    alignment.pairChanged(next, new Pair(expected.size(), actual.size()));
    return alignment.pairs;
  }

  /** Returns one more than the number of words that two texts share. */
  static int similarityOf(String one, String other) {
    Set<String> words = new HashSet<>(List.of(one.split("\\W+", -1)));
    words.retainAll(new HashSet<>(List.of(other.split("\\W+", -1))));
    return 1 + words.size();
  }

  /** The time grows with the square of the edits, so what only one side has is taken out first. */
  private static List<Pair> equalItems(List<Object> expected, List<Object> actual) {
    int[] left = indexesOfShared(expected, actual);
    int[] right = indexesOfShared(actual, expected);
    List<Pair> equal = new ArrayList<>();
    int from = 0;
    int shift = 0;
    for (Change change :
        new MyersDiffWithLinearSpace<Object>()
            .computeDiff(
                IntStream.of(left).mapToObj(expected::get).toList(),
                IntStream.of(right).mapToObj(actual::get).toList(),
                null)) {
      for (; from < change.startOriginal; from++) {
        equal.add(new Pair(left[from], right[from + shift]));
      }
      from = change.endOriginal;
      shift = change.endRevised - change.endOriginal;
    }
    for (; from < left.length; from++) {
      equal.add(new Pair(left[from], right[from + shift]));
    }
    return equal;
  }

  private static int[] indexesOfShared(List<Object> items, List<Object> others) {
    Set<Object> known = new HashSet<>(others);
    return IntStream.range(0, items.size()).filter(i -> known.contains(items.get(i))).toArray();
  }

  private void pairChanged(Pair start, Pair end) {
    int rows = end.expected - start.expected;
    int columns = end.actual - start.actual;
    if ((long) rows * columns <= 1 || (long) rows * columns > MAX_SCORED_PAIRS) {
      for (int i = 0; i < Math.min(rows, columns); i++) {
        pairs.add(new Pair(start.expected + i, start.actual + i));
      }
      return;
    }
    int[][] best = new int[rows + 1][columns + 1];
    for (int i = rows - 1; i >= 0; i--) {
      for (int j = columns - 1; j >= 0; j--) {
        best[i][j] =
            Math.max(
                best[i + 1][j + 1] + score(start, i, j), Math.max(best[i + 1][j], best[i][j + 1]));
      }
    }
    for (int i = 0, j = 0; i < rows && j < columns; ) {
      if (best[i][j] == best[i + 1][j + 1] + score(start, i, j)) {
        pairs.add(new Pair(start.expected + i++, start.actual + j++));
      } else if (best[i][j] == best[i + 1][j]) {
        i++;
      } else {
        j++;
      }
    }
  }

  private int score(Pair start, int row, int column) {
    return similarity.applyAsInt(
        expected.get(start.expected + row), actual.get(start.actual + column));
  }
}
