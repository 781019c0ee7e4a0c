package dev.markup.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A server that the benchmark has started. */
record ServerProcess(Process process) implements AutoCloseable {
  static ProcessBuilder command(String line) {
    ProcessBuilder builder =
        new ProcessBuilder(line.split(" "))
            .redirectError(Report.WORK.resolve("server-errors").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().remove("JAVA_OPTS");
    return builder;
  }

  /** Makes many edits, and prints the memory after a tenth of them and after all. */
  void measureMemory(String what, int edits, Stopwatch.Work edit) throws Exception {
    System.out.printf("%n%s:", what);
    for (int i = 1; i <= edits; i++) {
      edit.run();
      if (i == edits / 10 || i == edits) {
        String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status"));
        System.out.printf(
            " After %d edits it has %d MB, of which %d MB are live objects.",
            i,
            Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) >> 10,
            liveBytes() >> 20);
      }
    }
    System.out.println();
  }

  private long liveBytes() throws IOException {
    Process jcmd =
        command(
                Path.of(System.getProperty("java.home"), "bin", "jcmd")
                    + " "
                    + process.pid()
                    + " GC.class_histogram")
            .start();
    return Long.parseLong(
        new String(jcmd.getInputStream().readAllBytes(), UTF_8)
            .strip()
            .replaceFirst("(?s).*\\s", ""));
  }

  @Override
  public void close() throws InterruptedException {
    process.destroy();
    process.waitFor();
  }
}
