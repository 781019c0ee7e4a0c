package dev.markup.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs commands with this Java, and with a cache of their own. */
final class Processes {
  static final Path CACHE = Report.WORK.resolve("cache").toAbsolutePath();

  private static final Path ERRORS = Report.WORK.resolve("errors");

  private Processes() {}

  static String ofJdk(String program) {
    return Path.of(System.getProperty("java.home"), "bin", program).toString();
  }

  static ProcessBuilder builder(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(words).redirectError(ERRORS.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", CACHE.toString());
    builder.environment().remove("JAVA_OPTS");
    return builder;
  }

  static ProcessBuilder builder(String line) {
    return builder(List.of(line.split(" ")));
  }

  /** Returns the work of running a line that needs no shell. It must succeed. */
  static Stopwatch.Work command(String line) {
    return () -> requireSuccess(silent(builder(line)));
  }

  static Process script(String script) throws IOException {
    return silent(builder(List.of("sh", "-c", script)));
  }

  static Process silent(ProcessBuilder builder) throws IOException {
    return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  static void requireSuccess(Process process) throws IOException, InterruptedException {
    if (process.waitFor() != 0) {
      throw new IOException("a command failed: " + Files.readString(ERRORS));
    }
  }
}
