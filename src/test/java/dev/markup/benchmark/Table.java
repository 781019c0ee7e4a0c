package dev.markup.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;

/** Prints the rows of docs/speed.md as they are measured. A missed target is bold. */
final class Table {
  private static final int TEXTS = 2;
  private static final List<String> NOTES = new ArrayList<>();

  private Table() {}

  static void head() {
    System.out.println("| Measure | Prose | Dense | Target |");
    System.out.println("|---|---|---|---|");
  }

  /**
   * Prints how many times as fast as a peer we are. Each pair is our time and the peer's on one
   * text, in milliseconds.
   */
  static void speed(String measure, double least, List<double[]> pairs) {
    row(
        measure + "’s speed",
        cells(pairs, pair -> pair[1] / pair[0], ratio -> ratio >= least),
        least == 0 ? "" : "≥ " + plain(least));
  }

  /** Prints how many times a peer's time we take. */
  static void cost(String measure, double most, List<double[]> pairs) {
    row(
        measure + "’s time",
        cells(pairs, pair -> pair[0] / pair[1], ratio -> most == 0 || ratio <= most),
        most == 0 ? "" : "≤ " + plain(most));
  }

  static void cost(String measure, double most, double ours, double peer) {
    cost(measure, most, List.of(new double[] {ours, peer}));
  }

  static void row(String measure, List<String> cells, String target) {
    List<String> all = new ArrayList<>(cells);
    all.addAll(Collections.nCopies(TEXTS - cells.size(), ""));
    System.out.printf("| %s | %s | %s |%n", measure, String.join(" | ", all), target);
  }

  /** Keeps a sentence for below the table. */
  static void note(String format, Object... arguments) {
    NOTES.add(String.format(Locale.ROOT, format, arguments));
  }

  static void printNotes() {
    NOTES.forEach(note -> System.out.println("\n" + note));
  }

  static String time(double milliseconds) {
    if (milliseconds < 1) {
      return String.format(Locale.ROOT, "%.0f µs", milliseconds * 1000);
    }
    return milliseconds < 1000
        ? String.format(Locale.ROOT, "%.0f ms", milliseconds)
        : String.format(Locale.ROOT, "%.1f s", milliseconds / 1000);
  }

  private static List<String> cells(
      List<double[]> pairs, ToDoubleFunction<double[]> ratio, DoublePredicate isMet) {
    return pairs.stream()
        .map(
            pair -> {
              double figure = ratio.applyAsDouble(pair);
              return String.format(
                  Locale.ROOT,
                  isMet.test(figure) ? "%.2f (%s)" : "**%.2f** (%s)",
                  figure,
                  time(pair[0]));
            })
        .toList();
  }

  private static String plain(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }
}
