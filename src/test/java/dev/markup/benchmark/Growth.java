package dev.markup.benchmark;

import dev.markup.Markup;
import dev.markup.tree.Element;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Measures what ten times the input costs each reader and writer. It runs them in this process,
 * since a command's start would hide the growth.
 */
final class Growth {
  private static final int SIZE = 1_000_000;
  private static final int SIZE_OF_PDF = 100_000;
  private static final int TIMES = 10;
  private static final int ROUNDS = 5;
  private static final int WARM_UP_MILLISECONDS = 2000;

  private Growth() {}

  private interface Subject {
    Stopwatch.Work on(int size) throws IOException;
  }

  static void measure(SampleBook book) throws Exception {
    for (String reader : Markup.inputFormats()) {
      compare(
          "reading " + reader,
          book,
          SIZE,
          size -> {
            String text = textOf(book, reader, size);
            return () -> Markup.reader(reader).readString(text);
          });
    }
    for (String writer : Markup.outputFormats()) {
      compare(
          "writing " + writer,
          book,
          writer.equals("pdf") ? SIZE_OF_PDF : SIZE,
          size -> {
            Element tree = treeOf(book, size);
            return () -> Markup.writer(writer).write(tree, OutputStream.nullOutputStream());
          });
    }
  }

  /** The small input runs ten times in a row, so that it pays its share of garbage collection. */
  private static void compare(String what, SampleBook book, int size, Subject subject)
      throws Exception {
    Stopwatch.Work small = subject.on(size);
    for (double warm = 0; warm < WARM_UP_MILLISECONDS; ) {
      warm += Stopwatch.time(small);
    }
    double[] times =
        Stopwatch.medians(
            ROUNDS,
            subject.on(size * TIMES),
            () -> {
              for (int i = 0; i < TIMES; i++) {
                small.run();
              }
            });
    Table.cost("Ten times the input, " + what, book, times[0], times[1] / TIMES, 12);
  }

  private static String textOf(SampleBook book, String reader, int size) {
    return Arrays.stream(Language.values())
        .filter(language -> language.format.equals(reader))
        .findFirst()
        .map(language -> book.in(language, size))
        .orElseGet(() -> Markup.writer(reader).writeString(treeOf(book, size), warning -> {}));
  }

  private static Element treeOf(SampleBook book, int size) {
    return Markup.reader().readString(book.in(Language.MARKUP, size)).tree();
  }
}
