package dev.markup.benchmark;

import java.util.Locale;

/** Prints the rows of docs/speed.md as they are measured. */
final class Table {
  private Table() {}

  static void head() {
    System.out.println("| Measure | Book | Ours | Peer | Ratio | Target | Met |");
    System.out.println("|---|---|---|---|---|---|---|");
  }

  /** Prints how many times as fast as a peer we are. Times are in milliseconds. */
  static void speed(String measure, SampleBook book, double ours, double peer, double least) {
    row(
        measure,
        book,
        peer / ours >= least,
        time(ours),
        time(peer),
        ratio(peer / ours, "speed"),
        "≥ " + plain(least));
  }

  /** Prints how many times a peer's time we take. */
  static void cost(String measure, SampleBook book, double ours, double peer, double most) {
    row(
        measure,
        book,
        ours / peer <= most,
        time(ours),
        time(peer),
        ratio(ours / peer, "time"),
        "≤ " + plain(most));
  }

  /** Like {@link #cost}, where there is no target. */
  static void compare(String measure, SampleBook book, double ours, double peer) {
    System.out.printf(
        "| %s | %s | %s | %s | %s | | |%n",
        measure,
        book.name().toLowerCase(Locale.ROOT),
        time(ours),
        time(peer),
        ratio(ours / peer, "time"));
  }

  static void fit(String measure, SampleBook book, boolean fits, double milliseconds) {
    row(measure, book, fits, fits ? time(milliseconds) : "Fails", "", "", "Fits");
  }

  private static void row(String measure, SampleBook book, boolean isMet, String... figures) {
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        measure,
        book.name().toLowerCase(Locale.ROOT),
        String.join(" | ", figures),
        isMet ? "Yes" : "**No**");
  }

  private static String plain(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }

  private static String ratio(double times, String ofWhat) {
    return String.format(Locale.ROOT, "%.2f × %s", times, ofWhat);
  }

  private static String time(double milliseconds) {
    return milliseconds < 1000
        ? String.format(Locale.ROOT, "%.0f ms", milliseconds)
        : String.format(Locale.ROOT, "%.2f s", milliseconds / 1000);
  }
}
