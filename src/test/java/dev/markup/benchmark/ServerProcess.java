package dev.markup.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A server that the benchmark has started. */
record ServerProcess(Process process) implements AutoCloseable {
  static ServerProcess start(String line) throws IOException {
    return new ServerProcess(Processes.silent(Processes.builder(line)));
  }

  void requireAlive() throws IOException, InterruptedException {
    if (!process.isAlive()) {
      Processes.requireSuccess(process);
      throw new IOException("a server has stopped");
    }
  }

  /** Makes many edits, and notes the memory after a tenth of them and after all. */
  void measureMemory(String what, int edits, Stopwatch.Work edit) throws Exception {
    Stopwatch.repeated(edit, edits / 10).run();
    String early = memory();
    Stopwatch.repeated(edit, edits - edits / 10).run();
    Table.note(
        "%s has %s after %,d edits, and %s after %,d.", what, early, edits / 10, memory(), edits);
  }

  private String memory() throws IOException {
    String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status"));
    Process jcmd =
        Processes.builder(Processes.ofJdk("jcmd") + " " + process.pid() + " GC.class_histogram")
            .start();
    long live =
        Long.parseLong(
            new String(jcmd.getInputStream().readAllBytes(), UTF_8)
                .strip()
                .replaceFirst("(?s).*\\s", ""));
    return "%d MB (%d MB live)"
        .formatted(
            Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) >> 10,
            live >> 20);
  }

  @Override
  public void close() throws InterruptedException {
    process.destroy();
    process.waitFor();
  }
}
