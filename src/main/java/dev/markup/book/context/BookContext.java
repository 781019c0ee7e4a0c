package dev.markup.book.context;

import dev.markup.book.model.SymbolTable;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.report.Reporter;
import dev.markup.source.CopyCounter;
import dev.markup.text.CharacterFilter;

/** What all the stages of building one book share. */
public record BookContext(
    BookOptions options,
    Capabilities capabilities,
    Workspace workspace,
    BookDiagnostics diagnostics,
    CharacterFilter characters,
    SymbolTable symbols,
    CopyCounter copies) {
  public static BookContext of(
      BookOptions options, Capabilities capabilities, Workspace workspace, Reporter reporter) {
    return new BookContext(
        options,
        capabilities,
        workspace,
        new BookDiagnostics(reporter, options.readOptions().limits().maxDiagnostics()),
        new CharacterFilter(capabilities.formatName(), BookContext::isPrintable),
        new SymbolTable(),
        new CopyCounter(options.readOptions().limits(), reporter));
  }

  public boolean supports(Capabilities.Feature feature) {
    return capabilities.has(feature);
  }

  /** Returns whether the output will be part of another document, of which nothing is known. */
  public boolean isFragment() {
    return options.fragment() && supports(Capabilities.Feature.FRAGMENTS);
  }

  /** Returns whether the document is trusted to put any attribute or URL on a web page. */
  public boolean isRawWebPage() {
    return options.raw() && supports(Capabilities.Feature.WEB_PAGE);
  }

  /** Control characters and non-characters cannot be published. */
  private static boolean isPrintable(int c) {
    return c < 0xA0
        ? c == '\t' || c == '\n' || c == '\r'
        : c < 0xFDD0 || (c > 0xFDEF && c < 0xFFFE);
  }
}
