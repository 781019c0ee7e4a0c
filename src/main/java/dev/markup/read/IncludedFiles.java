package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.io.Workspace;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.report.Messages;
import dev.markup.source.SizeCounter;
import dev.markup.source.Source;
import dev.markup.tree.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Opens the files that one document includes, within the root and the limits. Each is read once and
 * counted every time, so includes that multiply reach the size limit quickly.
 *
 * @param <T> the result of loading an included document
 */
public final class IncludedFiles<T> {
  /** The minimum size that an include counts as, so that empty files cannot multiply for free. */
  private static final int MIN_INCLUDE_SIZE = 1024;

  private final Workspace workspace;
  private final ReadOptions options;
  private final Limits limits;

  /** The include depth of the file that the document starts in. */
  private final int outerDepth;

  private final Map<CacheKey, Loaded<T>> documents = new HashMap<>();
  private final Map<CacheKey, Optional<WholeText>> listings = new HashMap<>();
  private final Map<Path, String> open = new LinkedHashMap<>();
  private long size;
  private int maxDepthSeen;
  private boolean isTooLarge;

  /** Loads a source, which may include further files. */
  @FunctionalInterface
  public interface Loader<T> {
    T load(Source source) throws IOException;
  }

  private interface FileAction<R> {
    Optional<R> apply(ResolvedFile file) throws IOException;
  }

  private record ResolvedFile(String name, Path real) {}

  private record CacheKey(Path real, Object context) {}

  /** A result, with its size and depth including nested includes. */
  private record Loaded<T>(T result, long size, int depth) {}

  public IncludedFiles(Workspace workspace, ReadOptions options) {
    this(workspace, options, 0);
  }

  /** Continues from a source's size and include depth, since it may itself be included. */
  public IncludedFiles(Source source, ReadOptions options) {
    this(source.workspace(), options, source.includeDepth());
    size = source.sizes().ofDocument();
  }

  private IncludedFiles(Workspace workspace, ReadOptions options, int outerDepth) {
    this.workspace = workspace;
    this.outerDepth = outerDepth;
    this.options = options;
    this.limits = options.limits();
  }

  /** Adds to the size of the document. */
  public void count(long characters) {
    size += characters;
  }

  /** Returns whether an include has been refused for the size of the document. */
  public boolean isTooLarge() {
    return isTooLarge;
  }

  public long size() {
    return size;
  }

  /**
   * Loads an included document, or returns empty if the include is rejected.
   *
   * @param context everything else that the result depends on, as part of the cache key
   */
  public Optional<T> document(Include include, Object context, Loader<T> loader) {
    boolean isTopLevel = open.isEmpty();
    if (isTopLevel) {
      open.put(workspace.identity(include.place().file()), include.place().file());
    }
    Optional<T> result =
        withChecks(
            include, file -> document(include, file, new CacheKey(file.real, context), loader));
    if (isTopLevel) {
      open.clear();
    }
    return result;
  }

  private Optional<T> document(Include include, ResolvedFile file, CacheKey key, Loader<T> loader)
      throws IOException {
    Loaded<T> loaded = documents.get(key);
    if (open.containsKey(file.real)) {
      include.refuse(
          Code.INCLUDE_CYCLE,
          "the includes loop: " + describeCycle(file.real),
          "remove one of them");
      return Optional.empty();
    } else if (outerDepth + open.size() + (loaded == null ? 0 : loaded.depth)
        > limits.maxIncludeDepth()) {
      include.refuse(
          Code.INCLUDE_LIMIT,
          "includes are nested deeper than the limit of " + limits.maxIncludeDepth(),
          "raise --max-include-depth");
      return Optional.empty();
    } else if (loaded == null) {
      loaded = load(include, file, loader);
      documents.put(key, loaded);
    } else {
      size += loaded.size;
    }
    maxDepthSeen = Math.max(maxDepthSeen, open.size() + loaded.depth);
    return Optional.of(loaded.result);
  }

  /**
   * Returns part of a file as a listing. It is not parsed, so it may be a file that is being read.
   * The whole file counts towards the size the first time, and only the part after that.
   */
  public Optional<Text> excerpt(
      Include include, ReadOptions decoding, Function<WholeText, Text> part) {
    return withChecks(
        include,
        file -> {
          CacheKey key = new CacheKey(file.real, decoding.encoding());
          boolean isCached = listings.containsKey(key);
          if (!isCached) {
            listings.put(key, read(include, file, decoding, WholeText::read));
          }
          Optional<Text> text = listings.getOrDefault(key, Optional.empty()).map(part);
          size +=
              MIN_INCLUDE_SIZE
                  + (isCached ? text.map(shown -> shown.text().length()).orElse(0) : 0);
          return text;
        });
  }

  private <R> Optional<R> withChecks(Include include, FileAction<R> action) {
    try {
      if (include.path().isEmpty()) {
        throw new IOException("no file is named");
      }
      Path path = workspace.locate(include.path(), include.place().file());
      workspace.addLink(include.place(), path);
      ResolvedFile file = new ResolvedFile(path.toString(), workspace.checkAccess(path));
      Optional<R> result = isTooLarge ? Optional.empty() : action.apply(file);
      return checkSize(include) ? result : Optional.empty();
    } catch (IOException e) {
      boolean isOutside = e instanceof Workspace.OutsideRootException;
      include.refuse(
          isOutside ? Code.OUTSIDE_ROOT : Code.BAD_INCLUDE,
          "cannot include "
              + Messages.quoted(include.path())
              + ": "
              + Messages.reason(e, "no such file"),
          isOutside ? Workspace.ROOT_ADVICE : Workspace.PATH_ADVICE);
      return Optional.empty();
    }
  }

  private boolean checkSize(Include include) {
    if (!isTooLarge && size > limits.maxDocumentSize()) {
      isTooLarge = true;
      include.refuse(
          Code.DOCUMENT_SIZE_LIMIT,
          "with this include, the document exceeds the size limit of "
              + SizeCounter.describe(limits.maxDocumentSize()),
          "split it, or raise --max-document-size");
    }
    return !isTooLarge;
  }

  private Loaded<T> load(Include include, ResolvedFile file, Loader<T> loader) throws IOException {
    long sizeBefore = size;
    int previousMaxDepth = maxDepthSeen;
    int level = open.size();
    open.put(file.real, file.name);
    maxDepthSeen = level;
    try {
      T result = read(include, file, options, loader);
      size += MIN_INCLUDE_SIZE;
      return new Loaded<>(result, size - sizeBefore, maxDepthSeen - level);
    } finally {
      open.remove(file.real);
      maxDepthSeen = Math.max(maxDepthSeen, previousMaxDepth);
    }
  }

  private <R> R read(Include include, ResolvedFile file, ReadOptions decoding, Loader<R> loader)
      throws IOException {
    try (InputStream bytes = workspace.open(file.real)) {
      Source source =
          Source.includedAt(include.place(), file.name, bytes, decoding, include.listener());
      source.inherit(workspace, size, outerDepth + open.size() - 1);
      R result = loader.load(source);
      size = Math.max(size, source.sizes().ofDocument());
      // The source has already reported this.
      isTooLarge |= source.sizes().exceededDocumentLimit();
      return result;
    }
  }

  private String describeCycle(Path start) {
    Stream<String> cycle =
        open.entrySet().stream()
            .dropWhile(entry -> !entry.getKey().equals(start))
            .map(Map.Entry::getValue);
    return Stream.concat(cycle, Stream.of(open.get(start))).collect(Collectors.joining(" → "));
  }
}
