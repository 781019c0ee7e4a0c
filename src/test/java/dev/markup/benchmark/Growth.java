package dev.markup.benchmark;

import dev.markup.Markup;
import dev.markup.tree.Element;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Measures what ten times the input costs each reader and writer. It runs them in this process,
 * since a command's start would hide the growth.
 */
final class Growth {
  private static final int SIZE = 1_000_000;
  private static final int SIZE_OF_PDF = 100_000;
  private static final int TIMES = 10;
  private static final int TARGET = 12;
  private static final int ROUNDS = 5;
  private static final int WARM_UP_MILLISECONDS = 2000;

  private Growth() {}

  private interface Subject {
    Stopwatch.Work on(int size) throws IOException;
  }

  /** Prints the worst figure of each book, and notes each that misses the target. */
  static void measure() throws Exception {
    List<String> cells = new ArrayList<>();
    for (SampleBook book : SampleBook.values()) {
      Map<String, Double> ratios = ratios(book);
      double worst = Collections.max(ratios.values());
      cells.add(String.format(Locale.ROOT, worst <= TARGET ? "%.1f" : "**%.1f**", worst));
      ratios.forEach(
          (what, ratio) -> {
            if (ratio > TARGET) {
              Table.note("On ten times the %s, %s takes %.1f times as long.", book, what, ratio);
            }
          });
    }
    Table.row(
        "Ten times the input, the worst of all readers and writers, to the time of once",
        cells,
        "≤ " + TARGET);
  }

  private static Map<String, Double> ratios(SampleBook book) throws Exception {
    Map<String, Double> ratios = new LinkedHashMap<>();
    for (String reader : Markup.inputFormats()) {
      ratios.put(
          "reading " + reader,
          ratio(
              SIZE,
              size -> {
                String text = textOf(book, reader, size);
                return () -> Markup.reader(reader).readString(text);
              }));
    }
    for (String writer : Markup.outputFormats()) {
      ratios.put(
          "writing " + writer,
          ratio(
              writer.equals("pdf") ? SIZE_OF_PDF : SIZE,
              size -> {
                Element tree = treeOf(book, size);
                return () -> Markup.writer(writer).write(tree, OutputStream.nullOutputStream());
              }));
    }
    return ratios;
  }

  private static double ratio(int size, Subject subject) throws Exception {
    Stopwatch.Work small = subject.on(size);
    for (double warm = 0; warm < WARM_UP_MILLISECONDS; ) {
      warm += Stopwatch.time(small);
    }
    double[] times =
        Stopwatch.medians(ROUNDS, subject.on(size * TIMES), Stopwatch.repeated(small, TIMES));
    return times[0] / times[1] * TIMES;
  }

  private static String textOf(SampleBook book, String reader, int size) {
    return Markup.outputFormats().contains(reader) && !reader.equals("markup")
        ? Markup.writer(reader).writeString(treeOf(book, size), warning -> {})
        : book.in(Language.of(reader).orElse(Language.MARKDOWN_EXTRA), size);
  }

  private static Element treeOf(SampleBook book, int size) {
    return Markup.reader().readString(book.in(Language.MARKUP, size)).tree();
  }
}
