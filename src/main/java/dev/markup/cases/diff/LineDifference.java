package dev.markup.cases.diff;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line in which two texts differ.
 *
 * @param line its number in the expected text or, if it is not there, that of the next
 */
public record LineDifference(int line, String expected, String actual) {
  public static List<LineDifference> between(List<String> expected, List<String> actual) {
    List<Alignment.Pair> pairs =
        new ArrayList<>(Alignment.of(expected, actual, line -> line, Alignment::similarityOf));
    pairs.add(new Alignment.Pair(expected.size(), actual.size()));
    List<LineDifference> differences = new ArrayList<>();
    int left = 0;
    int right = 0;
    for (Alignment.Pair pair : pairs) {
      for (; left < pair.expected(); left++) {
        differences.add(of(left, expected.get(left), null));
      }
      for (; right < pair.actual(); right++) {
        differences.add(of(left, null, actual.get(right)));
      }
      if (left < expected.size() && !expected.get(left).equals(actual.get(right))) {
        differences.add(of(left, expected.get(left), actual.get(right)));
      }
      left++;
      right++;
    }
    return differences;
  }

  private static LineDifference of(int index, @Nullable String expected, @Nullable String actual) {
    return new LineDifference(
        index + 1,
        expected == null ? "nothing" : Quotes.aroundDifference(expected, actual),
        actual == null ? "nothing" : Quotes.aroundDifference(actual, expected));
  }
}
