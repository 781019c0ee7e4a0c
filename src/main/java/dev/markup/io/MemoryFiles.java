package dev.markup.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Files that are not on the disk.
 *
 * @param contents gives null for a file that is not there
 */
public record MemoryFiles(Function<Path, byte @Nullable []> contents) implements FileProvider {
  /** Returns the files of a map. Any name that leads to one finds it. */
  public static MemoryFiles of(Map<Path, byte[]> files) {
    Map<Path, byte[]> byRealPath = new HashMap<>();
    files.forEach((file, content) -> byRealPath.put(FileTree.resolved(file).normalize(), content));
    return new MemoryFiles(file -> byRealPath.get(FileTree.resolved(file).normalize()));
  }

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
