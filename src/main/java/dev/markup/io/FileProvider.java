package dev.markup.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Supplies the content of files. An editor's provider can supply text that is not saved yet. */
public interface FileProvider {
  FileProvider DISK =
      new FileProvider() {
        @Override
        public InputStream open(Path file) throws IOException {
          return Files.newInputStream(file);
        }

        @Override
        public long size(Path file) throws IOException {
          var attributes = Files.readAttributes(file, BasicFileAttributes.class);
          if (!attributes.isRegularFile()) {
            throw new IOException("it is not a regular file");
          }
          return attributes.size();
        }
      };

  InputStream open(Path file) throws IOException;

  /**
   * Returns the size of a regular file.
   *
   * @throws IOException if it is missing, or is a folder, a pipe or a device, which might never end
   */
  long size(Path file) throws IOException;

  /** Returns whether anything has the name, even if it cannot be read. */
  default boolean exists(Path file) {
    return Files.exists(file);
  }

  /** Makes something from files, which it asks of this provider. */
  @FunctionalInterface
  interface Loader<T> {
    T load() throws IOException;
  }

  /**
   * Returns what a loader gives. A provider that outlives one conversion may keep that under its
   * key, until a file that the loader has asked for changes.
   */
  default <T> T cached(Object key, Loader<T> loader) throws IOException {
    return loader.load();
  }

  /** Returns whether a conversion must leave the disk as it is, even its cache. */
  default boolean isReadOnly() {
    return false;
  }
}
