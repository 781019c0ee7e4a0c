package dev.markup.io;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The files of one conversion. Its includes, images, fonts and style sheets are read through here,
 * which records what was read and confines the paths in a document to a root folder.
 */
public final class Workspace {
  /** The fix for a file that is outside the root. */
  public static final String ROOT_ADVICE =
      "move it there, or name a folder that holds it with --root";

  /** The fix for a file that is not found. */
  public static final String PATH_ADVICE = "a path is relative to the file that names it";

  private final FileProvider provider;
  private final @Nullable Path root;
  private final @Nullable Path output;
  private final Set<Path> filesRead = new LinkedHashSet<>();
  private Map<Path, Path> otherOutputs = Map.of();
  private final Map<Range, Path> links = new HashMap<>();
  private final EquivalentNames equivalentNames = new EquivalentNames();

  /** A path is outside the root, or there is no root. */
  public static final class OutsideRootException extends IOException {
    private static final long serialVersionUID = 1L;

    OutsideRootException(String reason) {
      super(reason);
    }
  }

  /**
   * @param root the folder whose files a document may name, or null for none
   * @param output the file being written, or null for a stream
   */
  public Workspace(FileProvider provider, @Nullable Path root, @Nullable Path output) {
    this.provider = provider;
    this.root = root;
    this.output = output;
  }

  public static Workspace onDisk(Optional<Path> root, @Nullable Path output) {
    return new Workspace(FileProvider.DISK, root.orElse(null), output);
  }

  public Optional<Path> output() {
    return Optional.ofNullable(output);
  }

  /**
   * Tells it the output of each file that the same run converts, by that file's {@link #identity}.
   */
  public void setOtherOutputs(Map<Path, Path> byInput) {
    otherOutputs = byInput;
  }

  public boolean hasOtherOutputs() {
    return !otherOutputs.isEmpty();
  }

  /** Returns the relative path from this output to that of another input of the run. */
  public Optional<String> pathToOutputOf(Path input) {
    Path other = otherOutputs.get(input);
    return output == null || other == null
        ? Optional.empty()
        : Optional.of(
            FileTree.withSlashes(
                output
                    .toAbsolutePath()
                    .normalize()
                    .resolveSibling("")
                    .relativize(other.toAbsolutePath().normalize())));
  }

  /** Returns the files opened so far, which are those that the output depends on. */
  public Set<Path> filesRead() {
    return Collections.unmodifiableSet(filesRead);
  }

  /** Opens any file. A path that comes from a document must pass {@link #checkAccess} first. */
  public InputStream open(Path file) throws IOException {
    filesRead.add(file);
    return provider.open(file);
  }

  /** Like {@link #open}, for the whole content. */
  public byte[] readAllBytes(Path file) throws IOException {
    try (InputStream bytes = open(file)) {
      return bytes.readAllBytes();
    }
  }

  /** See {@link FileProvider#size}. */
  public long size(Path file) throws IOException {
    return provider.size(file);
  }

  /** See {@link FileProvider#cached}. */
  public <T> T cached(Object key, FileProvider.Loader<T> loader) throws IOException {
    return provider.cached(key, loader);
  }

  /**
   * Like {@link #cached(Object, FileProvider.Loader)}, for a loader that reports its problems. They
   * are reported at each use.
   */
  public <T> T cached(Object key, Reporter reporter, Function<Reporter, T> loader) {
    record Result<V>(V value, List<Diagnostic> diagnostics) {}
    try {
      Result<T> result =
          cached(
              key,
              () -> {
                List<Diagnostic> diagnostics = new ArrayList<>();
                return new Result<>(loader.apply(diagnostics::add), diagnostics);
              });
      result.diagnostics.forEach(reporter::report);
      return result.value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean isReadOnly() {
    return provider.isReadOnly();
  }

  /** Records that an include or an image names a file, which need not be there. */
  public void addLink(Range place, Path file) {
    links.put(place, file);
  }

  public Map<Range, Path> links() {
    return Collections.unmodifiableMap(links);
  }

  /** Like {@link FileProvider#exists}. */
  public boolean exists(Path file) {
    return provider.exists(file);
  }

  public boolean isFile(Path file) {
    try {
      return size(file) >= 0;
    } catch (IOException missing) {
      return false;
    }
  }

  /**
   * Resolves a path without following links. It is relative to the file that names it or, if that
   * input is not a file, to the root. The accents of a name may be composed in any way.
   */
  public Path locate(String path, String namedIn) throws IOException {
    try {
      boolean isInFile = !namedIn.startsWith("<") && isFile(Path.of(namedIn));
      Path written =
          isInFile || root == null ? Path.of(namedIn).resolveSibling(path) : root.resolve(path);
      Path located =
          EquivalentNames.isAscii(written) || isFile(written)
              ? written
              : equivalentNames.onDisk(written);
      Path shorter = located.normalize();
      // After a symbolic link, ".." does not undo the step before it.
      return FileTree.resolved(shorter).equals(FileTree.resolved(located)) ? shorter : located;
    } catch (InvalidPathException e) {
      throw new IOException("that is not a valid file name", e);
    }
  }

  /** Returns a key that is the same for every name of an input, which need not be a file. */
  public Path identity(String name) {
    try {
      return FileTree.resolved(Path.of(name));
    } catch (InvalidPathException e) {
      return Path.of(Integer.toString(name.hashCode()));
    }
  }

  /**
   * Returns the real path of a file that a document names.
   *
   * @throws IOException if it is outside the root, is not a regular file, or is the output
   */
  public Path checkAccess(Path file) throws IOException {
    if (root == null) {
      throw new OutsideRootException("no folder may be read, since the options have no root");
    }
    Path real = FileTree.resolved(file).normalize();
    Path realRoot = FileTree.resolved(root);
    if (!real.startsWith(realRoot) || !FileTree.resolved(real).startsWith(realRoot)) {
      throw new OutsideRootException("it is outside the root, " + realRoot);
    }
    size(real);
    if (isOutput(real)) {
      throw new IOException("the output would overwrite it");
    }
    return real;
  }

  /** Returns whether writing the output would replace a file. */
  public boolean isOutput(Path file) throws IOException {
    return output != null
        && Files.isRegularFile(output)
        && Files.exists(file)
        && Files.isSameFile(file, output);
  }
}
