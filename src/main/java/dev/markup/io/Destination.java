package dev.markup.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An open output. Closing it before {@link #commit} takes back all that can be taken back. */
public interface Destination extends Closeable {
  /** Returns the stream to write to. */
  OutputStream stream();

  /** Makes what was written the output. */
  void commit() throws IOException;

  /** Has drafts that are still open deleted when the program ends, as it does if it is killed. */
  static void deleteDraftsOnExit() {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteDrafts));
  }

  /** Opens a file, whose old content stays whole until the commit. */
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

  /** A stream that gets each byte at once, and for good. */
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
