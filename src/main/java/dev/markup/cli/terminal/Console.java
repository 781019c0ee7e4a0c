package dev.markup.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * The standard streams.
 *
 * @param output a stream that throws when it fails, which {@code System.out} does not
 * @param isTerminal whether {@code error} is a terminal that can redraw a line
 * @param color whether messages on {@code error} may be coloured
 */
public record Console(
    InputStream input, OutputStream output, PrintStream error, boolean isTerminal, boolean color) {
  // Java cannot tell whether a stream is a terminal, so the launcher sets these.
  private static final String ERROR_IS_TERMINAL = "markup.terminal";
  private static final String OUTPUT_IS_TERMINAL = "markup.terminal.output";

  /**
   * Returns the streams of this process, which are never closed. If one was closed at the start,
   * its number may now belong to Java's own class file, and Java would crash without that.
   */
  public static Console ofProcess() {
    boolean isTerminal =
        Boolean.getBoolean(ERROR_IS_TERMINAL) && !"dumb".equals(System.getenv("TERM"));
    return new Console(
        CloseShieldInputStream.wrap(System.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isTerminal,
        isTerminal && allowsColor(System.getenv()));
  }

  public static boolean isOutputTerminal() {
    return Boolean.getBoolean(OUTPUT_IS_TERMINAL);
  }

  public static boolean allowsColor(Map<String, String> environment) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }
}
