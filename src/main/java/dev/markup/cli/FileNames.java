package dev.markup.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** What the command needs to know of paths. */
final class FileNames {
  /** The name that stands for standard input or standard output. */
  static final String STANDARD_STREAM = "-";

  private static final int MOST_LINKS = 40;

  private FileNames() {}

  static Path path(String name) throws UsageException {
    if (name.isEmpty()) {
      throw new UsageException("a file's name cannot be empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "'" + name + "' cannot be a file's name here; if it is not ASCII, use a UTF-8 locale");
    }
  }

  /** Returns the extension without its dot, or an empty string. */
  static String extension(String name) {
    int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1;
    int dot = name.lastIndexOf('.');
    return dot > start ? name.substring(dot + 1) : "";
  }

  static Path withExtension(Path file, String extension) throws UsageException {
    String name = String.valueOf(file.getFileName());
    String old = extension(name);
    String stem = old.isEmpty() ? name : name.substring(0, name.length() - old.length() - 1);
    return file.resolveSibling(path(stem + "." + extension));
  }

  /** Returns where a path leads through symbolic links, whether or not a file is there yet. */
  static Path resolved(Path path) {
    Path target = path.toAbsolutePath();
    try {
      for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
        target = target.resolveSibling(Files.readSymbolicLink(target));
      }
      return target.toRealPath();
    } catch (IOException notThere) {
      Path parent = target.getParent();
      return parent == null ? target : resolved(parent).resolve(parent.relativize(target));
    }
  }
}
