package dev.markup.write.book.site;

import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.io.FileTree;
import dev.markup.io.Workspace;
import dev.markup.text.NormalForm;
import dev.markup.text.Slug;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Names pages so that adding or moving a chapter breaks no one's links. The first chapter of a file
 * has that file's path below the root. Any other has the id of its heading.
 */
final class PageNames {
  static final String HOME = "index.html";

  private final Book book;
  private final Workspace workspace;
  private final Set<String> namedInputs = new HashSet<>(Set.of(""));
  private final Set<String> taken = new HashSet<>(Set.of(HOME));
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  PageNames(Book book, Workspace workspace) {
    this.book = book;
    this.workspace = workspace;
  }

  /**
   * Returns the path of a chapter's page. Some file systems ignore case, so names differ by more.
   */
  String claim(Chapter chapter) {
    String input = inputOf(chapter);
    boolean startsFile = namedInputs.add(input) && isFile(input);
    String stem = startsFile ? stemOf(input) : Slug.of(chapter.start().id());
    String name = stem + ".html";
    while (!taken.add(NormalForm.of(name).toLowerCase(Locale.ROOT))) {
      name = stem + "-" + lastSuffix.merge(stem, 2, (last, first) -> last + 1) + ".html";
    }
    return name;
  }

  /** Returns whether a chapter is from the kind of file that other tools make a home page of. */
  boolean isIndex(Chapter chapter) {
    String input = inputOf(chapter);
    return isFile(input) && stemOf(input).matches("(?i)index|readme");
  }

  private boolean isFile(String input) {
    return workspace.isFile(workspace.identity(input));
  }

  private String inputOf(Chapter chapter) {
    return book.symbols().at(chapter.start()).range().input();
  }

  private String stemOf(String input) {
    Path file = Path.of(input);
    Path folder = FileTree.resolved(file.resolveSibling("")).normalize();
    String above =
        book.options()
            .root()
            .map(FileTree::resolved)
            .filter(folder::startsWith)
            .map(root -> FileTree.withSlashes(root.relativize(folder)))
            .orElse("");
    return ((above.isEmpty() ? "" : above + "/") + FileTree.stem(input))
        .replaceAll("\\p{Cc}|(?<![^/])\\.", "-");
  }
}
