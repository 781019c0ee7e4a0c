package dev.markup.write.book.latex;

import dev.markup.io.FileTree;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The files that go beside a LaTeX document, in folders that start with its name. */
final class Companions {
  private final @Nullable Path document;
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  Companions(@Nullable Path document) {
    this.document = document;
  }

  /** Returns false if the document goes to a stream. */
  boolean isPossible() {
    return document != null;
  }

  Map<Path, byte[]> files() {
    return files;
  }

  /** Adds a file, unless it is there, and returns its path from the document. */
  String add(String name, Supplier<byte[]> content) {
    Path file = Objects.requireNonNull(document);
    String path =
        FileTree.nameWithExtension(file, "").replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-", "")
            + name;
    files.computeIfAbsent(file.resolveSibling(path), any -> content.get());
    return path;
  }
}
