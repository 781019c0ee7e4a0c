package dev.markup.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;

/** Prints the table of docs/speed.md. Its arguments are the parts to run. */
public final class Report {
  static final Path WORK = Path.of("target", "benchmark");

  private static final Map<String, Stopwatch.Work> PARTS =
      Map.of(
          "warm",
          WarmConversions::measure,
          "command",
          Commands::measure,
          "pdf",
          Pdfs::measure,
          "site",
          Previews::measure,
          "lsp",
          Typing::measure,
          "memory",
          Commands::fitHeaps,
          "growth",
          Growth::measure);

  private Report() {}

  public static void main(String[] parts) throws Exception {
    System.setOut(new PrintStream(System.out, true, UTF_8));
    // Libraries would log into the table.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    java.util.logging.LogManager.getLogManager().reset();
    Files.createDirectories(WORK);
    System.out.printf(
        "%d cores, %s %s%n%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.vm.name"),
        Runtime.version());
    Table.head();
    for (String part : parts) {
      if (!PARTS.containsKey(part)) {
        throw new IllegalArgumentException(
            "there is no part " + part + "; use one of " + new TreeSet<>(PARTS.keySet()));
      }
      PARTS.get(part).run();
    }
    Table.printNotes();
  }
}
