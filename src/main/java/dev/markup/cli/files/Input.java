package dev.markup.cli.files;

import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A document to read.
 *
 * @param name the argument as it was given, for messages
 * @param file its path, or null for standard input
 * @param relativePath its path below the folder that was named, or else its bare file name
 */
public record Input(String name, @Nullable Path file, Path relativePath, InputFormat format) {
  public static Input of(String name, Path file, InputFormat format) {
    return new Input(name, file, Path.of(String.valueOf(file.getFileName())), format);
  }

  /** Returns a key that is equal for all paths to the same file. */
  public Path identity() {
    return file == null ? Path.of("") : FileTree.resolved(file);
  }
}
