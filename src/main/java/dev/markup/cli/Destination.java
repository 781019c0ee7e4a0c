package dev.markup.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An open output. Closing it before {@link #commit} takes back all that can be taken back. */
interface Destination extends Closeable {
  OutputStream stream();

  void commit() throws IOException;

  static Destination open(Path file) throws IOException {
    // A device, a pipe or the shell's own descriptor must be written to, not replaced.
    boolean isStream =
        (Files.exists(file) && !Files.isRegularFile(file))
            || file.startsWith("/dev/fd")
            || file.startsWith("/dev/stderr");
    return isStream
        ? new Direct(Files.newOutputStream(file, StandardOpenOption.APPEND))
        : Replacement.of(file);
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
