package dev.markup.benchmark;

import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.options.ReadOptions;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/**
 * Times the readers against the first release, and an interpreted grammar against the built one.
 */
final class Readers {
  private static final int SIZE = 1_000_000;
  private static final Path GRAMMAR = Path.of("grammar", "MarkupParser.g4");
  private static final double MOST_WITH_GRAMMAR = 4;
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

  /** Reads a text as edition 2, which the release does not have. */
  public static final class ReadingEdition2 implements ReleaseComparison.Subject {
    @Override
    public Callable<?> apply(String format, String text) {
      DocumentReader reader = Markup.reader(format, ReadOptions.defaults().withEdition(2));
      return () -> reader.readString(text);
    }
  }

  static void measure(SampleBook book) throws Exception {
    String toRelease = ", to " + ReleaseComparison.RELEASE;
    for (Language language : Language.values()) {
      double[] times =
          COMPARISON.time(Reading.class, Reading.class, language.format, book.in(language, SIZE));
      Table.cost("Reading " + language.format + toRelease, book, times[0], times[1], 1.05);
    }
    String text = book.in(Language.MARKUP, SIZE);
    double[] edition =
        COMPARISON.time(ReadingEdition2.class, Reading.class, Language.MARKUP.format, text);
    Table.cost("Reading edition 2" + toRelease, book, edition[0], edition[1], 1.15);
    double[] warm = timeGrammar(text);
    Table.cost("Reading with --grammar, to without", book, warm[0], warm[1], MOST_WITH_GRAMMAR);
    double[] cold = new Commands(book).timeWithAndWithout("--grammar " + GRAMMAR, SIZE);
    Table.cost(
        "Command on 1 MB with --grammar, to without", book, cold[0], cold[1], MOST_WITH_GRAMMAR);
  }

  private static double[] timeGrammar(String text) throws Exception {
    ReadOptions options = ReadOptions.defaults().withGrammar(Markup.grammar(GRAMMAR));
    DocumentReader interpreted = Markup.reader(Language.MARKUP.format, options);
    DocumentReader generated = Markup.reader(Language.MARKUP.format);
    return COMPARISON.time(
        () -> () -> interpreted.readString(text), () -> () -> generated.readString(text));
  }
}
