package dev.markup.book.context;

import dev.markup.book.model.Appearance;
import dev.markup.book.model.SymbolTable;
import dev.markup.book.theme.TagStyles;
import dev.markup.book.theme.Theme;
import dev.markup.book.theme.Themes;
import dev.markup.book.theme.Vocabulary;
import dev.markup.extension.UrlResolver;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.TagStyle;
import dev.markup.report.Reporter;
import dev.markup.report.StoppedException;
import dev.markup.report.SystemErrors;
import dev.markup.source.CopyCounter;
import dev.markup.text.CharacterFilter;
import dev.markup.text.Urls;
import dev.markup.tree.Range;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** What all the stages of building one book share. */
public record BookContext(
    BookOptions options,
    Capabilities capabilities,
    Workspace workspace,
    BookPlan plan,
    Appearance appearance,
    Map<String, TagStyle> tags,
    BookDiagnostics diagnostics,
    CharacterFilter characters,
    SymbolTable symbols,
    CopyCounter copies,
    Consumer<String> progress) {
  public static BookContext of(
      BookOptions options,
      Capabilities capabilities,
      Workspace workspace,
      BookPlan plan,
      Reporter reporter,
      Consumer<String> progress) {
    Theme theme =
        Themes.load(
            options,
            capabilities.themePrefix(),
            plan.usualTheme(),
            plan.hasNewTags(),
            workspace,
            reporter);
    Map<String, TagStyle> tags = theme.tags();
    boolean isClassic =
        !plan.hasNewTags()
            && !plan.isDivided()
            && !theme.isDesigned()
            && (tags.isEmpty() || tags.values().stream().noneMatch(TagStyles::isBox));
    return new BookContext(
        options,
        capabilities,
        workspace,
        plan,
        new Appearance(
            theme,
            new Vocabulary(options.design().labels(), tags),
            isClassic,
            plan.hasFrontMatter(),
            plan.isBook() && plan.isEdition2() && !theme.chaptersRunOn()),
        tags,
        new BookDiagnostics(reporter, options.readOptions().limits().maxDiagnostics()),
        new CharacterFilter(capabilities.formatName(), BookContext::isPrintable),
        new SymbolTable(),
        new CopyCounter(options.readOptions().limits(), reporter),
        progress);
  }

  public Theme theme() {
    return appearance.theme();
  }

  public boolean supports(Capabilities.Feature feature) {
    return capabilities.has(feature);
  }

  /**
   * Returns a word with its number, such as "Figure 2". On a page, a line cannot end between them.
   */
  public String numbered(String word, String language, String number) {
    return appearance
        .vocabulary()
        .numbered(
            word,
            language,
            number,
            supports(Capabilities.Feature.PAGES) && !appearance.isClassic() ? '\u00a0' : ' ');
  }

  /** Returns whether the output will be part of another document, of which nothing is known. */
  public boolean isFragment() {
    return options.fragment() && supports(Capabilities.Feature.FRAGMENTS);
  }

  /** Returns whether the document is trusted to put any attribute or URL on a web page. */
  public boolean isRawWebPage() {
    return options.raw() && supports(Capabilities.Feature.WEB_PAGE);
  }

  public boolean isUntrusted() {
    return options.readOptions().isUntrusted();
  }

  /** Returns whether a URL may not be written. Untrusted text has only the common schemes. */
  public boolean isUnsafeUrl(String url) {
    return isUntrusted()
        ? !Urls.isCommon(url) && !Urls.scheme(url).isEmpty()
        : !options.raw() && Urls.isUnsafe(url);
  }

  /** Returns the fix for something that is left out for safety. */
  public String adviceOnTrust() {
    return isUntrusted() ? "" : "if you trust the document, give --raw";
  }

  /** Returns what the program's resolver makes of a target. */
  public Optional<String> resolve(UrlResolver.Kind kind, String target, Range place) {
    UrlResolver resolver = options.urlResolver().orElse(null);
    if (resolver == null
        || (kind == UrlResolver.Kind.MEDIA && isUntrusted() && !resolver.loadsUntrustedMedia())) {
      return Optional.empty();
    }
    try {
      return Objects.requireNonNull(resolver.resolve(kind, target, place), "it returned null");
    } catch (RuntimeException e) {
      throw new StoppedException(SystemErrors.extensionFailed("the resolver of URLs", e, place));
    }
  }

  /** Control characters and non-characters cannot be published. */
  private static boolean isPrintable(int c) {
    return c < 0xA0
        ? c == '\t' || c == '\n' || c == '\r'
        : c < 0xFDD0 || (c > 0xFDEF && c < 0xFFFE);
  }
}
