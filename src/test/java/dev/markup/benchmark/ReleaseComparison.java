package dev.markup.benchmark;

import dev.markup.DocumentWriter;
import dev.markup.Markup;
import dev.markup.io.FileTree;
import dev.markup.tree.Element;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;

/** Times each writer against that of the first release, with both loaded in this process. */
final class ReleaseComparison {
  private static final String RELEASE = "c425d0f";
  private static final int SIZE = 1_000_000;
  private static final int SIZE_OF_PDF = 100_000;
  private static final int WARM_UP_MILLISECONDS = 12_000;
  private static final int SAMPLE_MILLISECONDS = 200;
  private static final int ROUNDS = 5;
  private static final int TREES = 5;

  private ReleaseComparison() {}

  /** Makes the work of writing a text's tree. It uses the API of whichever version loaded it. */
  public static final class Writing implements BiFunction<String, String, Callable<?>> {
    @Override
    public Callable<?> apply(String format, String text) {
      Element tree = Markup.reader().readString(text).tree();
      DocumentWriter writer = Markup.writer(format);
      return () -> writer.write(tree, OutputStream.nullOutputStream());
    }
  }

  static void measure(SampleBook book) throws Exception {
    Path release = builtRelease();
    for (String format : System.getProperty("formats").split(" ", -1)) {
      String text = book.in(Language.MARKUP, format.equals("pdf") ? SIZE_OF_PDF : SIZE);
      try (URLClassLoader ours = loaderOf(Path.of("target"));
          URLClassLoader theirs = loaderOf(release)) {
        double[] times = time(ours, theirs, format, text);
        double target = format.equals("html") ? 0.7 : 1;
        Table.cost("Writing " + format + ", to " + RELEASE, book, times[0], times[1], target);
      }
    }
  }

  /**
   * Where a tree happens to lie in memory changes its time by up to a fifth, so each side gets
   * several. A sample is several runs in a row, so that each side pays for its own garbage.
   */
  private static double[] time(ClassLoader ours, ClassLoader theirs, String format, String text)
      throws Exception {
    double[][] times = new double[2][TREES];
    for (int tree = 0; tree < TREES; tree++) {
      Callable<?> first = work(ours, format, text);
      Callable<?> second = work(theirs, format, text);
      double last = 0;
      for (double warm = 0; warm < (tree == 0 ? WARM_UP_MILLISECONDS : 1000); warm += last) {
        last = Stopwatch.time(first::call) + Stopwatch.time(second::call);
      }
      int runs = (int) Math.ceil(SAMPLE_MILLISECONDS / last);
      double[] medians = Stopwatch.medians(ROUNDS, repeated(first, runs), repeated(second, runs));
      times[0][tree] = medians[0] / runs;
      times[1][tree] = medians[1] / runs;
    }
    return new double[] {Stopwatch.median(times[0]), Stopwatch.median(times[1])};
  }

  private static Stopwatch.Work repeated(Callable<?> work, int runs) {
    return () -> {
      for (int i = 0; i < runs; i++) {
        work.call();
      }
    };
  }

  @SuppressWarnings("unchecked")
  private static Callable<?> work(ClassLoader version, String format, String text)
      throws ReflectiveOperationException {
    Object writing = version.loadClass(Writing.class.getName()).getConstructor().newInstance();
    return ((BiFunction<String, String, Callable<?>>) writing).apply(format, text);
  }

  private static URLClassLoader loaderOf(Path target) throws IOException {
    List<Path> path = new ArrayList<>(FileTree.filesBelow(target.resolve("lib"), folder -> true));
    path.add(target.resolve("markup.jar"));
    path.add(Path.of("target", "test-classes"));
    URL[] urls = new URL[path.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = path.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  private static Path builtRelease() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Report.WORK.resolve(RELEASE));
    if (!Files.exists(folder.resolve("target/markup.jar"))) {
      String build =
          "git archive $0 | tar -x -C $1 && mvn -B -q -f $1/pom.xml -Dmaven.test.skip -Dquick package";
      if (new ProcessBuilder("sh", "-c", build, RELEASE, folder.toString())
              .inheritIO()
              .start()
              .waitFor()
          != 0) {
        throw new IOException("cannot build " + RELEASE);
      }
    }
    return folder.resolve("target");
  }
}
