package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.context.Capabilities;
import dev.markup.book.model.Link;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Urls;
import dev.markup.tree.Range;
import java.util.Set;

/** Points a link out of the book, if its URL is safe and can be followed from the output. */
final class ExternalLinks {
  private static final Set<String> FILE_SCHEMES = Set.of("", "file", "run", "embedded-file");

  private final BookContext context;

  ExternalLinks(BookContext context) {
    this.context = context;
  }

  void resolve(Link link, String written, Range range) {
    // Only a web page has a scheme to lend.
    boolean needsScheme =
        written.startsWith("//") && !context.supports(Capabilities.Feature.WEB_PAGE);
    String url = Urls.encoded(needsScheme ? "https:" + written : written);
    String quoted = Messages.quoted(written);
    BookDiagnostics diagnostics = context.diagnostics();
    if (context.isUnsafeUrl(written)) {
      diagnostics.report(
          Code.UNSAFE_LINK,
          "a " + Urls.scheme(written) + ": link could do harm, so it stays text",
          context.adviceOnTrust(),
          range);
    } else if (!context.isRawWebPage() && !Urls.isWellFormed(url)) {
      diagnostics.report(
          Code.DEAD_LINK,
          quoted + " is not a URL, so the link stays text",
          Urls.scheme(url).isEmpty() ? "start it with https://" : "correct it",
          range);
    } else if (leadsNowhere(url)) {
      diagnostics.report(
          Code.DEAD_LINK,
          "in "
              + context.capabilities().formatName()
              + ", "
              + quoted
              + " leads nowhere, so the link stays text",
          "give a whole URL, as in https://…",
          range);
    } else {
      link.pointAt(url, range);
    }
  }

  void reportMissingChapter(Link link, String url, Range range) {
    context
        .diagnostics()
        .report(
            Code.DEAD_LINK,
            Messages.quoted(url) + " is no chapter of this book, and there is no such file",
            "correct the path, or add the chapter",
            range);
    // The output may be put beside such a file.
    if (context.supports(Capabilities.Feature.LINKS_TO_FILES)) {
      link.pointAt(Urls.encoded(url));
    }
  }

  private boolean leadsNowhere(String url) {
    if (!context.supports(Capabilities.Feature.ANY_URL_SCHEME)) {
      return !Urls.isCommon(url) && (!context.options().raw() || Urls.scheme(url).isEmpty());
    } else if (!context.supports(Capabilities.Feature.LINKS_TO_FILES)
        && FILE_SCHEMES.contains(Urls.scheme(url))) {
      return true;
    }
    return !context.supports(Capabilities.Feature.EMPTY_URLS) && (url.isEmpty() || url.equals("#"));
  }
}
