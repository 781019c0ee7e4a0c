package dev.markup.benchmark;

import dev.markup.DocumentWriter;
import dev.markup.Markup;
import dev.markup.tree.Element;
import java.io.OutputStream;
import java.util.concurrent.Callable;

/** Times each writer against that of the first release. */
final class Writers {
  private static final int SIZE = 1_000_000;
  private static final int SIZE_OF_PDF = 100_000;
  private static final ReleaseComparison COMPARISON = new ReleaseComparison(12_000, 1000);

  private Writers() {}

  /** Writes a text's tree. */
  public static final class Writing implements ReleaseComparison.Subject {
    @Override
    public Callable<?> apply(String format, String text) {
      Element tree = Markup.reader().readString(text).tree();
      DocumentWriter writer = Markup.writer(format);
      return () -> writer.write(tree, OutputStream.nullOutputStream());
    }
  }

  static void measure(SampleBook book) throws Exception {
    for (String format : System.getProperty("formats").split(" ", -1)) {
      String text = book.in(Language.MARKUP, format.equals("pdf") ? SIZE_OF_PDF : SIZE);
      double[] times = COMPARISON.time(Writing.class, Writing.class, format, text);
      String measure = "Writing " + format + ", to " + ReleaseComparison.RELEASE;
      Table.cost(measure, book, times[0], times[1], format.equals("html") ? 0.7 : 1);
    }
  }
}
