package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * The standard streams.
 *
 * @param output a stream that throws when it fails, which {@code System.out} does not
 * @param colour whether messages on {@code error} may be coloured
 */
record Console(InputStream input, OutputStream output, PrintStream error, boolean colour) {
  /** Java cannot tell whether standard error is a terminal, so the launcher sets this. */
  private static final String TERMINAL_PROPERTY = "markup.terminal";

  static Console ofProcess() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean(TERMINAL_PROPERTY) && allowsColour(System.getenv()));
  }

  static boolean allowsColour(Map<String, String> environment) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }
}
