package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.io.FileTree;
import dev.markup.io.Workspace;
import dev.markup.text.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the chapter that a link to a source file leads to. */
final class SourceFiles {
  private final Workspace workspace;
  private final List<Request.FileStart> starts;

  /** Filled at the first link to a file, since it looks at the disk for each. */
  private final Map<Path, Request.FileStart> byPath = new HashMap<>();

  SourceFiles(Draft draft) {
    this.workspace = draft.context().workspace();
    this.starts = draft.all(Request.FileStart.class);
  }

  Optional<Request.FileStart> find(String url, String writtenIn) {
    int hash = url.indexOf('#');
    String path = Urls.decoded(hash < 0 ? url : url.substring(0, hash));
    // Only a likely name is looked for on the disk.
    if (Urls.isAbsolute(url) || FileTree.extension(path).isEmpty()) {
      return Optional.empty();
    }
    if (byPath.isEmpty()) {
      Set<String> seen = new HashSet<>(Set.of(""));
      for (Request.FileStart start : starts) {
        if (seen.add(start.file())) {
          byPath.putIfAbsent(workspace.identity(start.file()), start);
        }
      }
    }
    try {
      return Optional.ofNullable(byPath.get(FileTree.resolved(workspace.locate(path, writtenIn))));
    } catch (IOException notAName) {
      return Optional.empty();
    }
  }
}
