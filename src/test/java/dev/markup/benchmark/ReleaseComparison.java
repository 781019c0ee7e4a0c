package dev.markup.benchmark;

import dev.markup.io.FileTree;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;

/** Times warm work against the same in the first release, with both loaded in this process. */
final class ReleaseComparison {
  static final String RELEASE = "c425d0f";
  private static final int SAMPLE_MILLISECONDS = 200;
  private static final int ROUNDS = 5;
  private static final int COPIES = 5;

  private final int firstWarmUp;
  private final int laterWarmUp;

  /** Makes the work on a format and a text. It uses the API of whichever version loaded it. */
  interface Subject extends BiFunction<String, String, Callable<?>> {}

  /** Takes the milliseconds of warm-up for the first copy of the work, and for each later one. */
  ReleaseComparison(int firstWarmUp, int laterWarmUp) {
    this.firstWarmUp = firstWarmUp;
    this.laterWarmUp = laterWarmUp;
  }

  /** Returns our time and the release's, in milliseconds. */
  double[] time(
      Class<? extends Subject> ourWork,
      Class<? extends Subject> theirWork,
      String format,
      String text)
      throws Exception {
    try (URLClassLoader ours = loaderOf(Path.of("target"));
        URLClassLoader theirs = loaderOf(builtRelease())) {
      return time(maker(ours, ourWork, format, text), maker(theirs, theirWork, format, text));
    }
  }

  /**
   * Where the input happens to lie in memory changes its time by up to a fifth, so each side gets
   * several copies. A sample is several runs in a row, so that each side pays for its own garbage.
   */
  double[] time(Callable<Callable<?>> ours, Callable<Callable<?>> theirs) throws Exception {
    double[][] times = new double[2][COPIES];
    for (int copy = 0; copy < COPIES; copy++) {
      Callable<?> first = ours.call();
      Callable<?> second = theirs.call();
      double last = 0;
      for (double warm = 0; warm < (copy == 0 ? firstWarmUp : laterWarmUp); warm += last) {
        last = Stopwatch.time(first::call) + Stopwatch.time(second::call);
      }
      int runs = (int) Math.ceil(SAMPLE_MILLISECONDS / last);
      double[] medians = Stopwatch.medians(ROUNDS, repeated(first, runs), repeated(second, runs));
      times[0][copy] = medians[0] / runs;
      times[1][copy] = medians[1] / runs;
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

  /**
   * Each loader has a {@link Subject} of its own, so only the JDK's types can pass between them.
   */
  @SuppressWarnings("unchecked")
  private static Callable<Callable<?>> maker(
      ClassLoader version, Class<? extends Subject> subject, String format, String text)
      throws ReflectiveOperationException {
    Object loaded = version.loadClass(subject.getName()).getConstructor().newInstance();
    return () -> ((BiFunction<String, String, Callable<?>>) loaded).apply(format, text);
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
