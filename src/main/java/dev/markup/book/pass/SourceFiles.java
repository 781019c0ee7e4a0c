package dev.markup.book.pass;

import dev.markup.book.expand.InputBlocks;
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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the chapter that a link leads to, by its source file or by the page that a site has for it.
 */
final class SourceFiles {
  private static final Set<String> PAGES = Set.of("", "html", "htm", "xhtml");
  private static final Set<String> DOCUMENTS =
      Set.of("md", "markdown", "markup", "mess", "structured");
  private static final List<String> INDEXES = List.of("index", "_index", "README", "readme");

  private final Workspace workspace;
  private final Optional<Path> root;
  private final List<Request.FileStart> starts;
  private final boolean hasChapterFiles;
  private final String idPrefix;

  /** Filled at the first link to a file, since it looks at the disk for each. */
  private final Map<Path, Request.FileStart> byPath = new HashMap<>();

  private final Map<Path, Request.FileStart> byPage = new HashMap<>();

  SourceFiles(Draft draft) {
    this.workspace = draft.context().workspace();
    this.root = draft.context().options().root();
    this.idPrefix = draft.context().options().idPrefix();
    this.starts = draft.all(Request.FileStart.class);
    int files = 0;
    for (InputBlocks input : draft.source().inputs()) {
      files += input.file().isEmpty() ? 0 : 1;
    }
    this.hasChapterFiles = files > 1;
  }

  Optional<Request.FileStart> startOf(String input) {
    index();
    return Optional.ofNullable(byPath.get(workspace.identity(input)));
  }

  /** Finds a chapter by the name of its source file. */
  Optional<Request.FileStart> find(String url, String writtenIn) {
    // Only a likely name is looked for on the disk.
    if (Urls.isAbsolute(url) || FileTree.extension(pathOf(url)).isEmpty()) {
      return Optional.empty();
    }
    index();
    return located(pathOf(url), writtenIn).map(byPath::get);
  }

  /**
   * Finds a chapter by an address such as {@code b.html}, {@code ../b/} or {@code /b}, or by {@code
   * b.md} if it has been converted.
   */
  Optional<Request.FileStart> findPage(String url, String writtenIn) {
    String path = pathOf(url);
    if (!hasChapterFiles
        || Urls.isAbsolute(url)
        || path.isEmpty()
        || !(isPage(path) || isDocument(path))) {
      return Optional.empty();
    }
    index();
    String page =
        path.replaceFirst("\\.(x?html?|md|markdown)$", "").replaceFirst("(^|/)index$", "$1.");
    // A site with a folder for each page serves a.md as a/, from where ../b/ is its neighbour.
    Stream<Optional<Path>> places =
        path.startsWith("/")
            ? Stream.of(
                root.flatMap(folder -> located("." + page, folder.resolve("index").toString())))
            : Stream.of(
                located(page, writtenIn),
                located(FileTree.stem(writtenIn) + "/" + page, writtenIn));
    return places.flatMap(Optional::stream).map(byPage::get).filter(Objects::nonNull).findFirst();
  }

  /**
   * Returns whether a URL that leads to no chapter was meant to, and names no other file either.
   */
  boolean isMissingChapter(String url, String writtenIn) {
    String path = pathOf(url);
    return !Urls.isAbsolute(url)
        && root.isPresent()
        && !path.isEmpty()
        && !path.startsWith("/")
        && (isDocument(path) || (hasChapterFiles && isPage(path) && path.matches(".*[./].*")))
        && located(path, writtenIn).filter(workspace::exists).isEmpty();
  }

  /** Returns the URL of the output of a file that the same run converts apart from this book. */
  Optional<String> findOutput(String url, String writtenIn) {
    String path = pathOf(url);
    return !workspace.hasOtherOutputs()
            || Urls.isAbsolute(url)
            || FileTree.extension(path).isEmpty()
        ? Optional.empty()
        : located(path, writtenIn)
            .flatMap(workspace::pathToOutputOf)
            .map(
                output ->
                    Urls.ofPath(output)
                        + Urls.encoded(
                            url.substring(Urls.withoutQuery(url).length())
                                .replaceFirst("#(?=.)", "#" + idPrefix)));
  }

  private void index() {
    Set<String> seen = new HashSet<>(Set.of(""));
    for (Request.FileStart start : byPath.isEmpty() ? starts : List.<Request.FileStart>of()) {
      if (seen.add(start.file())) {
        Path file = workspace.identity(start.file());
        String stem = FileTree.stem(file.toString());
        byPath.putIfAbsent(file, start);
        byPage.putIfAbsent(file.resolveSibling(stem), start);
        if (INDEXES.contains(stem)) {
          byPage.putIfAbsent(file.resolveSibling(""), start);
        }
      }
    }
  }

  private Optional<Path> located(String path, String writtenIn) {
    try {
      return Optional.of(
          FileTree.resolved(workspace.locate(path, writtenIn).toAbsolutePath().normalize()));
    } catch (IOException notAName) {
      return Optional.empty();
    }
  }

  private static boolean isDocument(String path) {
    return DOCUMENTS.contains(FileTree.extension(path).toLowerCase(Locale.ROOT));
  }

  private static boolean isPage(String path) {
    return path.endsWith("/") || PAGES.contains(FileTree.extension(path).toLowerCase(Locale.ROOT));
  }

  private static String pathOf(String url) {
    return Urls.decoded(url.startsWith("#") ? "" : Urls.withoutQuery(url));
  }
}
