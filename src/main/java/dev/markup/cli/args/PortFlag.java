package dev.markup.cli.args;

import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.JobRunner;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.report.Messages;
import dev.markup.serve.LocalServer;
import java.io.IOException;
import java.util.Objects;

/** The flag that chooses the port of a server, and the start of that server. */
public final class PortFlag {
  private static final int MAX_PORT = 65_535;

  private PortFlag() {}

  public static Flag of(int usual) {
    return Flag.withValue(
        "--port", "N", "The port to serve on, or 0 for any free one. Default: " + usual + ".");
  }

  /** Call this before any class of the server is loaded. */
  public static void requireServer() throws UsageException {
    if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
      throw new UsageException("this Java lacks the module jdk.httpserver; use one that has it");
    }
  }

  /** Takes the port, and answers nothing yet. */
  public static LocalServer listen(Arguments arguments, int usual) throws UsageException {
    String port = Objects.requireNonNullElse(arguments.value(of(usual)), Integer.toString(usual));
    if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > MAX_PORT) {
      throw new UsageException("--port takes a number from 0 to " + MAX_PORT + ", not " + port);
    }
    try {
      return new LocalServer(Integer.parseInt(port));
    } catch (IOException e) {
      throw new UsageException(
          "cannot listen on port "
              + port
              + ": "
              + Messages.asClause(e.getMessage())
              + "; choose another with --port");
    }
  }

  /** Starts to answer, and prints the address. */
  public static void start(LocalServer server, LocalServer.Handler handler, JobRunner runner) {
    server.start(handler);
    runner.print("Serving at " + server.url());
  }
}
