package dev.markup.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.Delimiters;
import dev.markup.formats.Formats;
import dev.markup.io.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs Jazzer on readers, as many at a time as there are cores. It takes seconds, then readers. */
public final class Campaign {
  private static final Path WORK = Path.of("target", "fuzz");
  private static final Pattern RUNS = Pattern.compile("Done (\\d+) runs");

  private static final String WORDS =
      "p h1 h9 pre blockquote section align hr toc ol ul li dl dt dd table thead tr th td caption code sub span br link url email img embed note note_ref note_def raw key link_def label meta metadata include comment id href src name value start width size color format html é 🦉 א ع 字 \u0301 \u00a0 \u00ad \u2028 \ufeff \r \t";

  private Campaign() {}

  public static void main(String[] arguments) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<Callable<Boolean>> runs =
        Arrays.stream(arguments)
            .skip(1)
            .<Callable<Boolean>>map(reader -> () -> fuzz(reader, arguments[0]))
            .toList();
    boolean isClean = true;
    try {
      for (Future<Boolean> run : pool.invokeAll(runs)) {
        isClean &= run.get();
      }
    } finally {
      pool.shutdown();
    }
    System.exit(isClean ? 0 : 1);
  }

  private static boolean fuzz(String reader, String seconds)
      throws IOException, InterruptedException {
    Path folder = WORK.resolve(reader);
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    seed(corpus, reader);
    Path log = folder.resolve("log");
    int status =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTarget.class.getName(),
                "--target_args=" + reader,
                "--instrumentation_includes=dev.markup.**",
                "--instrumentation_excludes=dev.markup.fuzz.**:dev.markup.TreeChecks:dev.markup.SafeHtml",
                "--custom_hook_includes=dev.markup.read.**:dev.markup.book.**",
                "-dict=" + Files.write(folder.resolve("dictionary"), dictionaryOf(reader)),
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + folder + "/",
                "-max_total_time=" + seconds,
                "-max_len=512",
                "-timeout=20",
                corpus.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    Matcher runs = RUNS.matcher(Files.readString(log, ISO_8859_1));
    boolean isClean = status == 0 && runs.find();
    System.out.println(
        reader
            + ": "
            + (isClean ? "no finding in " + runs.group(1) + " inputs" : "failed; see " + log));
    return isClean;
  }

  /** Starts from the reader's conformance cases and earlier findings. */
  private static void seed(Path corpus, String reader) throws IOException {
    List<String> extensions = Formats.INPUT.named(reader).extensions();
    for (Path cases : List.of(Path.of("conformance"), FindingsTest.FOLDER)) {
      for (Path file : FileTree.filesBelow(cases, folder -> true)) {
        if (extensions.contains(FileTree.extension(file.toString()))) {
          Files.copy(file, corpus.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  /** Returns the language's delimiters and the standard tags, as libFuzzer spells them. */
  private static List<String> dictionaryOf(String reader) {
    Stream<String> delimiters =
        Delimiters.ALL.stream()
            .filter(language -> language.reader().equals(reader))
            .flatMap(language -> language.pairs().stream())
            .flatMap(pair -> Stream.of(pair.opener(), pair.closer()));
    return Stream.concat(delimiters, Stream.of(WORDS.split(" ")))
        .filter(word -> !word.isEmpty())
        .map(word -> '"' + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(UTF_8)) + '"')
        .toList();
  }
}
