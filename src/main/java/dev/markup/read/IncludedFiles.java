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
 * counted every time, so includes that multiply meet the size limit quickly.
 *
 * @param <T> what is made of an included document
 */
public final class IncludedFiles<T> {
  /** What an include adds to the size at least, so that empty files cannot multiply for free. */
  private static final int LEAST_SIZE = 1024;

  private final Workspace files;
  private final ReadOptions options;
  private final Limits limits;

  /** How many files include the one that the document starts in. */
  private final int outerDepth;

  private final Map<Key, Loaded<T>> documents = new HashMap<>();
  private final Map<Key, Optional<WholeText>> listings = new HashMap<>();
  private final Map<Path, String> open = new LinkedHashMap<>();
  private long size;
  private int deepest;
  private boolean isTooLarge;

  /** Makes something of a source, perhaps by including more. */
  @FunctionalInterface
  public interface Loader<T> {
    /** Reads the source. */
    T load(Source source) throws IOException;
  }

  private interface Use<R> {
    Optional<R> apply(Located file) throws IOException;
  }

  private record Located(String name, Path real) {}

  private record Key(Path real, Object context) {}

  /** A result, with the size and the depth that it and its own includes have. */
  private record Loaded<T>(T result, long size, int depth) {}

  /** Starts with nothing included. */
  public IncludedFiles(Workspace files, ReadOptions options) {
    this(files, options, 0);
  }

  /** Starts for a source, with what is left of the limits if that is included itself. */
  public IncludedFiles(Source source, ReadOptions options) {
    this(source.workspace(), options, source.includeDepth());
    size = source.sizes().ofDocument();
  }

  private IncludedFiles(Workspace files, ReadOptions options, int outerDepth) {
    this.files = files;
    this.outerDepth = outerDepth;
    this.options = options;
    this.limits = options.limits();
  }

  /** Counts text toward the size of the document. */
  public void count(long characters) {
    size += characters;
  }

  /** Returns all that has been counted. */
  public long size() {
    return size;
  }

  /**
   * Returns what the loader makes of a document, or nothing if the include is refused.
   *
   * @param context all else that the result depends on
   */
  public Optional<T> document(Include include, Object context, Loader<T> loader) {
    boolean isInInput = open.isEmpty();
    if (isInInput) {
      open.put(files.identity(include.place().file()), include.place().file());
    }
    Optional<T> result =
        admit(include, file -> document(include, file, new Key(file.real, context), loader));
    if (isInInput) {
      open.clear();
    }
    return result;
  }

  private Optional<T> document(Include include, Located file, Key key, Loader<T> loader)
      throws IOException {
    Loaded<T> loaded = documents.get(key);
    if (open.containsKey(file.real)) {
      include.refuse(
          Code.INCLUDE_CYCLE, "the includes loop: " + loopFrom(file.real), "remove one of them");
      return Optional.empty();
    } else if (outerDepth + open.size() + (loaded == null ? 0 : loaded.depth)
        > limits.maxIncludeDepth()) {
      include.refuse(
          Code.INCLUDE_LIMIT,
          "includes nest past the limit of " + limits.maxIncludeDepth(),
          "raise --max-include-depth");
      return Optional.empty();
    } else if (loaded == null) {
      loaded = load(include, file, loader);
      documents.put(key, loaded);
    } else {
      size += loaded.size;
    }
    deepest = Math.max(deepest, open.size() + loaded.depth);
    return Optional.of(loaded.result);
  }

  /**
   * Returns part of a file that is only shown, and so may be one that is being read. All of the
   * file counts the first time, and after that the part.
   */
  public Optional<Text> excerpt(
      Include include, ReadOptions decoding, Function<WholeText, Text> part) {
    return admit(
        include,
        file -> {
          Key key = new Key(file.real, decoding.encoding());
          boolean isKnown = listings.containsKey(key);
          if (!isKnown) {
            listings.put(key, read(include, file, decoding, WholeText::read));
          }
          Optional<Text> text = listings.getOrDefault(key, Optional.empty()).map(part);
          size += LEAST_SIZE + (isKnown ? text.map(shown -> shown.text().length()).orElse(0) : 0);
          return text;
        });
  }

  private <R> Optional<R> admit(Include include, Use<R> use) {
    try {
      if (include.path().isEmpty()) {
        throw new IOException("no file is named");
      }
      Path path = files.locate(include.path(), include.place().file());
      Located file = new Located(path.toString(), files.checkAccess(path));
      Optional<R> result = isTooLarge ? Optional.empty() : use.apply(file);
      return fits(include) ? result : Optional.empty();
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

  private boolean fits(Include include) {
    if (!isTooLarge && size > limits.maxDocumentSize()) {
      isTooLarge = true;
      include.refuse(
          Code.DOCUMENT_SIZE_LIMIT,
          "with this include, the document passes the size limit of "
              + SizeCounter.describe(limits.maxDocumentSize()),
          "split it, or raise --max-document-size");
    }
    return !isTooLarge;
  }

  private Loaded<T> load(Include include, Located file, Loader<T> loader) throws IOException {
    long sizeBefore = size;
    int deepestBefore = deepest;
    int level = open.size();
    open.put(file.real, file.name);
    deepest = level;
    try {
      T result = read(include, file, options, loader);
      size += LEAST_SIZE;
      return new Loaded<>(result, size - sizeBefore, deepest - level);
    } finally {
      open.remove(file.real);
      deepest = Math.max(deepest, deepestBefore);
    }
  }

  private <R> R read(Include include, Located file, ReadOptions decoding, Loader<R> loader)
      throws IOException {
    try (InputStream bytes = files.open(file.real)) {
      Source source =
          Source.includedAt(include.place(), file.name, bytes, decoding, include.listener());
      source.inherit(files, size, outerDepth + open.size() - 1);
      R result = loader.load(source);
      size = Math.max(size, source.sizes().ofDocument());
      // The source has reported that itself.
      isTooLarge |= source.sizes().hasPassedDocumentLimit();
      return result;
    }
  }

  private String loopFrom(Path start) {
    Stream<String> loop =
        open.entrySet().stream()
            .dropWhile(entry -> !entry.getKey().equals(start))
            .map(Map.Entry::getValue);
    return Stream.concat(loop, Stream.of(open.get(start))).collect(Collectors.joining(" → "));
  }
}
