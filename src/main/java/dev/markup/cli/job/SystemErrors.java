package dev.markup.cli.job;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Messages;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;

/** Words what the machine refused as a diagnostic of one line. */
public final class SystemErrors {
  private SystemErrors() {}

  static Diagnostic cannotRead(String file, IOException cause) {
    return of(Code.CANNOT_READ, "cannot read it: " + Messages.reason(cause, "no such file"), file);
  }

  /** Words a failure to read a path, or some file below or beside it that the failure names. */
  static Diagnostic cannotReadNear(Path path, IOException cause) {
    String named = cause instanceof FileSystemException e ? e.getFile() : null;
    return cannotRead(Objects.requireNonNullElse(named, path.toString()), cause);
  }

  static Diagnostic cannotWrite(String file, IOException cause) {
    return of(
        Code.CANNOT_WRITE, "cannot write it: " + Messages.reason(cause, "no such folder"), file);
  }

  public static Diagnostic crash(Throwable cause, String file) {
    if (cause instanceof OutOfMemoryError) {
      long gigabytes = (Runtime.getRuntime().maxMemory() >> 29) + 1;
      String advice =
          "give Java more, as in JAVA_OPTS=-Xmx"
              + gigabytes
              + "g, or close any note or section that is left open";
      return of(Code.OUT_OF_MEMORY, "out of memory; " + advice, file);
    } else if (cause instanceof StackOverflowError) {
      return of(
          Code.OUT_OF_MEMORY,
          "out of stack memory; lower --max-depth or --max-include-depth",
          file);
    }
    return of(Code.INTERNAL_ERROR, "the program failed; please report this: " + cause, file);
  }

  /**
   * Returns whether a failure to write means only that the reader has had enough. Java tells that
   * by nothing but the system's message, in the user's language, so a pipe is broken to compare.
   */
  static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closedPipe) {
      return Objects.equals(closedPipe.getMessage(), failure.getMessage());
    }
  }

  private static Diagnostic of(Code code, String message, String file) {
    return Diagnostic.of(code, message, "", Range.ofFile(file));
  }
}
