package dev.markup.report;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Converts a system error to a one-line diagnostic. */
public final class SystemErrors {
  private SystemErrors() {}

  public static Diagnostic cannotRead(String file, IOException cause) {
    return of(Code.CANNOT_READ, "cannot read it: " + Messages.reason(cause, "no such file"), file);
  }

  /** Like {@link #cannotRead}, but names the file in the exception if it has one. */
  public static Diagnostic cannotReadUnder(Path path, IOException cause) {
    String named = cause instanceof FileSystemException e ? e.getFile() : null;
    return cannotRead(Objects.requireNonNullElse(named, path.toString()), cause);
  }

  public static Diagnostic cannotWrite(String file, IOException cause) {
    return cannotWrite(file, 0, cause);
  }

  public static Diagnostic cannotWrite(String file, int otherFiles, IOException cause) {
    String others =
        otherFiles == 0 ? "" : " or " + otherFiles + " other file" + (otherFiles == 1 ? "" : "s");
    String reason = Messages.reason(cause, "no such folder");
    return of(Code.CANNOT_WRITE, "cannot write it" + others + ": " + reason, file);
  }

  /** Describes an exception from another program's code, and for a bug the line that threw it. */
  public static Diagnostic extensionFailed(String what, Exception cause, Range place) {
    String line =
        Stream.of(cause.getStackTrace())
            .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    boolean isExpected = cause instanceof IOException && cause.getMessage() != null;
    return Diagnostic.of(
        Code.EXTENSION_FAILED,
        what + " failed: " + (isExpected ? cause.getMessage() : cause + line),
        "",
        place);
  }

  public static Diagnostic crash(Throwable cause, String file) {
    if (cause instanceof OutOfMemoryError) {
      long gigabytes = (Runtime.getRuntime().maxMemory() >> 29) + 1;
      String advice =
          "increase the heap, as in JAVA_OPTS=-Xmx"
              + gigabytes
              + "g, or close any note or section that is left open";
      return of(Code.OUT_OF_MEMORY, "out of memory; " + advice, file);
    } else if (cause instanceof StackOverflowError) {
      return of(
          Code.OUT_OF_MEMORY,
          "out of stack memory; lower --max-depth or --max-include-depth",
          file);
    }
    return of(Code.INTERNAL_ERROR, "internal error; please report this: " + cause, file);
  }

  /**
   * Returns whether a write failed only because the reader closed the pipe. Java reveals that only
   * in a localised message, so this breaks a pipe of its own and compares the messages.
   */
  public static boolean isClosedPipe(IOException failure) {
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
