package dev.markup.book.highlight;

import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.model.Block;
import dev.markup.book.script.ResultCache;
import dev.markup.diagnostic.Code;
import dev.markup.io.Resources;
import dev.markup.report.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Gives the listings of one book their colours. One that cannot get any stays plain. */
public final class Highlighter {
  private static final Properties ALIASES =
      Resources.properties(Highlighter.class, "aliases.properties");

  private final ResultCache cache;
  private final BookDiagnostics diagnostics;

  public Highlighter(ResultCache cache, BookDiagnostics diagnostics) {
    this.cache = cache;
    this.diagnostics = diagnostics;
  }

  public void highlight(Block.Verbatim listing) {
    String written = listing.language().toLowerCase(Locale.ROOT);
    String language = ALIASES.getProperty(written, written);
    String code = listing.code().text();
    if (language.isEmpty() || !isKnown(language, listing)) {
      return;
    }
    List<String> kinds =
        cache.get(List.of(Prism.VERSION, language, code), () -> Prism.highlight(code, language));
    if (kinds.isEmpty()) {
      diagnostics.report(
          Code.HIGHLIGHT_LIMIT,
          "highlighting this listing passes the limit on steps, so it is plain",
          "split it, or give it the language text",
          listing.code().range());
    } else {
      listing.highlighting().setKinds(kinds.get(0));
    }
  }

  private boolean isKnown(String language, Block.Verbatim listing) {
    List<String> known = cache.get(List.of(Prism.VERSION), Prism::languages);
    boolean isKnown = known.contains(language);
    if (!isKnown && !listing.highlighting().isLanguageImplied()) {
      diagnostics.report(
          Code.UNKNOWN_LANGUAGE,
          "there is no language "
              + Messages.shown(listing.language())
              + " to highlight, so the listing is plain",
          diagnostics.suggest(() -> known, language, "for plain text, write text"),
          listing.code().range());
    }
    return isKnown;
  }
}
