package dev.markup.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Files that are not on the disk.
 *
 * @param contents gives null for a file that is not there
 */
public record MemoryFiles(Function<Path, byte @Nullable []> contents) implements FileProvider {
  @Override
  public InputStream open(Path file) throws IOException {
    return new ByteArrayInputStream(contentOf(file));
  }

  @Override
  public long size(Path file) throws IOException {
    return contentOf(file).length;
  }

  @Override
  public boolean exists(Path file) {
    return contents.apply(file) != null;
  }

  private byte[] contentOf(Path file) throws IOException {
    byte[] content = contents.apply(file);
    if (content == null) {
      throw new NoSuchFileException(file.toString());
    }
    return content;
  }
}
