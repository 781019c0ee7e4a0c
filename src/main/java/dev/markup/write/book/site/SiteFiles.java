package dev.markup.write.book.site;

import dev.markup.book.model.Book;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileTree;
import dev.markup.io.Workspace;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of a site, and the copies that it has of those that the book links to. */
final class SiteFiles {
  static final String ASSETS = "assets/";

  /**
   * A browser or a web server would run the scripts in these, so only a trusted document brings
   * them.
   */
  private static final Pattern ACTIVE =
      Pattern.compile("(?i).*\\.(\\w?html?|xht|svgz?|xml|xslt?|php\\d?|aspx?|jsp|cgi)");

  private final Map<Path, byte[]> files = new LinkedHashMap<>();
  private final Book book;
  private final Workspace workspace;
  private final Reporter reporter;
  private long bytesLeft;

  SiteFiles(Book book, Workspace workspace, Reporter reporter) {
    this.book = book;
    this.workspace = workspace;
    this.reporter = reporter;
    this.bytesLeft = book.options().readOptions().limits().maxDocumentSize();
  }

  Map<Path, byte[]> all() {
    return files;
  }

  void put(String name, byte[] content) {
    files.put(Path.of(name), content);
  }

  /**
   * Copies a file below the root that a link names, and returns its path in the site. Any other is
   * the writer's to supply.
   */
  Optional<String> copy(String path, Range link) {
    try {
      Path file = workspace.checkAccess(workspace.locate(path, link.file()));
      String name =
          FileTree.withSlashes(
              FileTree.resolved(book.options().root().orElseThrow()).relativize(file));
      if (files.containsKey(Path.of(name))) {
        return Optional.of(name);
      } else if (name.matches("(?s)(.*/)?\\..*|.*\\p{Cc}.*")
          || (ACTIVE.matcher(name).matches() && !book.options().raw())) {
        return refuse(path, "it is hidden, or could run a script", link);
      } else if (workspace.size(file) > bytesLeft) {
        return refuse(path, "it passes the limit on a document's size", link);
      }
      bytesLeft -= workspace.size(file);
      put(name, workspace.readAllBytes(file));
      return Optional.of(name);
    } catch (IOException notOurs) {
      return Optional.empty();
    }
  }

  private Optional<String> refuse(String path, String reason, Range link) {
    reporter.report(
        Diagnostic.of(
            Code.DEAD_LINK,
            Messages.quoted(path) + " is not copied to the site, since " + reason,
            "put it there yourself, and link to it by its whole URL",
            link));
    return Optional.empty();
  }
}
