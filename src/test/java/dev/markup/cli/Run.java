package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cli.terminal.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command. */
public record Run(int status, String out, String err) {
  private static final Pattern HEADLINE = Pattern.compile("(?m)^.*?:(\\d+):\\d+: .* \\[(.+)]$");

  /**
   * For another process. An output validator brings in SLF4J, which would complain there that it
   * has no logger.
   */
  public static final String CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(jar -> !jar.contains("slf4j"))
          .collect(Collectors.joining(File.pathSeparator));

  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public static Run markup(Object... args) {
    return piping(new byte[0], args);
  }

  public static Run piping(String input, Object... args) {
    return piping(input.getBytes(UTF_8), args);
  }

  static Run piping(byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console =
        new Console(
            new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false, false);
    int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Waits for a process, which must write little to standard error. */
  public static Run of(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  /** Returns the diagnostics as rows of a {@code .diagnostics} file. */
  public List<String> rows() {
    return HEADLINE.matcher(err).results().map(row -> row.group(1) + " " + row.group(2)).toList();
  }
}
