package dev.markup.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * An open output. Closing it before {@link #commit} discards what was written, where that is
 * possible.
 */
public interface Destination extends Closeable {
  OutputStream stream();

  /** Makes the written content final. */
  void commit() throws IOException;

  /** Deletes uncommitted temporary files when the program exits or is terminated. */
  static void deleteTemporaryFilesOnExit() {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteTempFiles));
  }

  /** Opens a file, whose old content stays intact until the commit. */
  static Destination open(Path file) throws IOException {
    // A device, a pipe or the shell's own descriptor must be written to, not replaced.
    boolean isStream =
        (Files.exists(file) && !Files.isRegularFile(file))
            || file.startsWith("/dev/fd")
            || file.startsWith("/dev/stderr");
    return isStream
        ? new Direct(Files.newOutputStream(file, StandardOpenOption.APPEND))
        : AtomicFile.of(file);
  }

  /** A stream that is written directly, and cannot be rolled back. */
  record Direct(OutputStream stream) implements Destination {
    @Override
    public void commit() throws IOException {
      stream.flush();
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
