package dev.markup.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds files: below a folder, behind symbolic links, and by extension. */
public final class FileTree {
  private static final int MAX_SYMLINKS = 40;

  private FileTree() {}

  /**
   * Returns the files below a folder in order of name, except hidden ones. It follows a link to a
   * folder unless it points to an ancestor. A folder that cannot be listed is returned in place of
   * its files, so that reading it fails and says why, without stopping the others.
   */
  public static List<Path> filesBelow(Path top, Predicate<Path> entersFolder) {
    List<Path> found = new ArrayList<>();
    walk(top, entersFolder, new ArrayList<>(), found);
    return found;
  }

  /** Returns the extension of a file's name without its dot, or an empty string. */
  public static String extension(String name) {
    int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1;
    int dot = name.lastIndexOf('.');
    return dot > start ? name.substring(dot + 1) : "";
  }

  /** Returns a path without its folders, after either kind of slash, and without its extension. */
  public static String stem(String path) {
    return path.replaceAll(".*[/\\\\]|\\.\\w*$", "");
  }

  /** Returns a file's name with another extension, without its folder. */
  public static String nameWithExtension(Path file, String extension) {
    String name = String.valueOf(file.getFileName());
    String old = extension(name);
    return name.substring(0, name.length() - old.length()) + (old.isEmpty() ? "." : "") + extension;
  }

  /**
   * Resolves the symbolic links in a path, whether or not the file exists yet. A path with a loop
   * is only made absolute, since opening it will fail.
   */
  public static Path resolved(Path path) {
    try {
      return followLinks(path);
    } catch (IOException unresolvable) {
      return path.toAbsolutePath();
    }
  }

  /** Like {@link #resolved}, but throws {@link FileSystemLoopException} for a loop. */
  static Path followLinks(Path path) throws IOException {
    return followLinks(path.toAbsolutePath(), new ArrayList<>());
  }

  /** The links of all folders count together, since a loop can lead through any of them. */
  private static Path followLinks(Path path, List<Path> followed) throws IOException {
    Optional<Path> existing = realPath(path);
    Path parent = path.getParent();
    if (existing.isPresent() || parent == null) {
      return existing.orElse(path);
    }
    Path file = followLinks(parent, followed).resolve(parent.relativize(path));
    if (!Files.isSymbolicLink(file)) {
      return file;
    } else if (followed.size() == MAX_SYMLINKS) {
      throw new FileSystemLoopException(followed.get(0).toString());
    }
    followed.add(file);
    return followLinks(file.resolveSibling(Files.readSymbolicLink(file)), followed);
  }

  static void createFoldersAbove(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      // A loop of links would otherwise be reported as a file that is in the way.
      followLinks(folder);
      Files.createDirectories(folder);
    }
  }

  /** Returns a relative path with {@code /} between its names, on any system. */
  public static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private static Optional<Path> realPath(Path path) {
    try {
      return Files.exists(path) ? Optional.of(path.toRealPath()) : Optional.empty();
    } catch (IOException nameless) {
      // Such as the pipe behind /dev/stdout.
      return Optional.empty();
    }
  }

  private static void walk(
      Path folder, Predicate<Path> enters, List<Path> ancestors, List<Path> found) {
    Path real = resolved(folder);
    if (ancestors.contains(real)) {
      return;
    }
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "[!.]*")) {
      listing.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      found.add(folder);
    }
    Collections.sort(entries);
    ancestors.add(real);
    for (Path entry : entries) {
      if (!Files.isDirectory(entry)) {
        found.add(entry);
      } else if (enters.test(entry)) {
        walk(entry, enters, ancestors, found);
      }
    }
    ancestors.remove(real);
  }
}
