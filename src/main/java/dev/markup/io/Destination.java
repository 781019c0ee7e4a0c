package dev.markup.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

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
    boolean isDescriptor = file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd");
    if (isDescriptor) {
      requireOpenForWriting(file);
    }
    // A device, a pipe or the shell's own descriptor must be written to, not replaced.
    boolean isStream =
        (Files.exists(file) && !Files.isRegularFile(file))
            || isDescriptor
            || file.startsWith("/dev/stderr");
    return isStream
        ? new Direct(Files.newOutputStream(file, StandardOpenOption.APPEND))
        : AtomicFile.of(file);
  }

  /** Like {@link #open}, but first creates the folders that are missing. */
  static Destination openCreatingFolders(Path file) throws IOException {
    FileTree.createFoldersAbove(file);
    return open(file);
  }

  /** Replaces a file, or creates it and the folders that are missing. */
  static void write(Path file, byte[] content) throws IOException {
    try (Destination destination = openCreatingFolders(file)) {
      destination.stream().write(content);
      destination.commit();
    }
  }

  /**
   * Linux opens a descriptor's file anew, and one that the shell left closed may be a file that
   * Java itself is reading. The permissions of the link tell how it was opened.
   */
  private static void requireOpenForWriting(Path descriptor) throws IOException {
    if (Files.isSymbolicLink(descriptor)
        && !Files.getPosixFilePermissions(descriptor, NOFOLLOW_LINKS).contains(OWNER_WRITE)) {
      throw new IOException("it is not open for writing");
    }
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
