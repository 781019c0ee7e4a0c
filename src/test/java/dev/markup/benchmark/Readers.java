package dev.markup.benchmark;

import dev.markup.DocumentReader;
import dev.markup.Markup;
import java.util.concurrent.Callable;

/** Times each language's reader against that of the first release. */
final class Readers {
  private static final int SIZE = 1_000_000;
  private static final ReleaseComparison COMPARISON = new ReleaseComparison(7000, 200);

  private Readers() {}

  /** Reads a text to its tree. */
  public static final class Reading implements ReleaseComparison.Subject {
    @Override
    public Callable<?> apply(String format, String text) {
      DocumentReader reader = Markup.reader(format);
      return () -> reader.readString(text);
    }
  }

  static void measure(SampleBook book) throws Exception {
    for (Language language : Language.values()) {
      double[] times = COMPARISON.time(Reading.class, language.format, book.in(language, SIZE));
      String measure = "Reading " + language.format + ", to " + ReleaseComparison.RELEASE;
      Table.cost(measure, book, times[0], times[1], 1.05);
    }
  }
}
