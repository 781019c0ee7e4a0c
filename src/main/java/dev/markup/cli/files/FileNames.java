package dev.markup.cli.files;

import dev.markup.io.FileTree;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Converts file arguments to paths. */
public final class FileNames {
  /** The name that means standard input or standard output. */
  static final String STANDARD_STREAM = "-";

  private FileNames() {}

  public static Path path(String name) throws UsageException {
    if (name.isEmpty()) {
      throw new UsageException("a file name cannot be empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "'" + name + "' is not a valid file name here; if it is not ASCII, use a UTF-8 locale");
    }
  }

  public static List<Path> paths(List<String> names) throws UsageException {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(path(name));
    }
    return paths;
  }

  public static Path withExtension(Path file, String extension) throws UsageException {
    return file.resolveSibling(path(FileTree.nameWithExtension(file, extension)));
  }
}
