package dev.markup.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** The one way to the files that a document names. It opens only those below a root folder. */
public final class Workspace {
  /** The fix for a file that is outside the root. */
  public static final String ROOT_ADVICE =
      "move it there, or name a folder that holds it with --root";

  /** The fix for a file that is not found. */
  public static final String PATH_ADVICE = "a path is relative to the file that names it";

  private final @Nullable Path root;
  private final @Nullable Path output;

  /** Says that a path leads out of the root, or that there is no root. */
  public static final class OutsideRootException extends IOException {
    private static final long serialVersionUID = 1L;

    OutsideRootException(String reason) {
      super(reason);
    }
  }

  /**
   * Starts the access for one document.
   *
   * @param root the folder that may be read, or null if none may
   * @param output the file being written, which must not also be read, or null
   */
  public Workspace(@Nullable Path root, @Nullable Path output) {
    this.root = root;
    this.output = output;
  }

  /**
   * Returns where a path points, without following links. It is relative to the file that names it
   * or, if that input is no file, to the root.
   */
  public Path locate(String path, String namedIn) throws IOException {
    try {
      boolean isInFile = !namedIn.startsWith("<") && Files.isRegularFile(Path.of(namedIn));
      Path located =
          isInFile || root == null ? Path.of(namedIn).resolveSibling(path) : root.resolve(path);
      Path shorter = located.normalize();
      // After a symbolic link, ".." does not undo the step before it.
      return FileTree.resolved(shorter).equals(FileTree.resolved(located)) ? shorter : located;
    } catch (InvalidPathException e) {
      throw new IOException("that is not the name of a file", e);
    }
  }

  /** Returns what tells an input from all others, however it is named. It need not be a file. */
  public Path identity(String name) {
    try {
      return FileTree.resolved(Path.of(name));
    } catch (InvalidPathException e) {
      return Path.of(Integer.toString(name.hashCode()));
    }
  }

  /** Refuses what is missing, and a folder, a pipe or a device, which might never end. */
  public static void requireRegular(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new IOException("it is not a regular file");
    }
  }

  /** Returns the real path of a file that may be read. */
  public Path admit(Path file) throws IOException {
    if (root == null) {
      throw new OutsideRootException("no folder may be read, since the options have no root");
    }
    Path real = FileTree.resolved(file).normalize();
    Path realRoot = FileTree.resolved(root);
    if (!real.startsWith(realRoot) || !FileTree.resolved(real).startsWith(realRoot)) {
      throw new OutsideRootException("it is outside the root, " + realRoot);
    }
    requireRegular(real);
    if (output != null && Files.exists(output) && Files.isSameFile(real, output)) {
      throw new IOException("the output would overwrite it");
    }
    return real;
  }
}
