package dev.markup.write.book.pdf;

import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.write.WriteContext;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.FopFactoryBuilder;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.AreaTreeHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** One attempt at laying out a book. Its diagnostics are held back, since it may be thrown away. */
final class FopRun implements Reporter {
  private final FoBook objects;
  private Map<String, Integer> missedPages = Map.of();
  private final List<Consumer<Reporter>> reports = new ArrayList<>();
  private final Set<Integer> failedChapters = new HashSet<>();
  private final ByteArrayOutputStream pdf = new ByteArrayOutputStream();
  private @Nullable RuntimeException crash;

  /**
   * {@code hasEndnotes} tells by its index whether a chapter has its notes at its end, and {@code
   * pages} are the {@link #missedPages} of an earlier attempt.
   */
  FopRun(Book book, WriteContext context, IntPredicate hasEndnotes, Map<String, Integer> pages) {
    FopResources files = new FopResources();
    Typefaces typefaces = new Typefaces(book, context.workspace(), this);
    Fonts fonts = new Fonts(typefaces, this);
    var patterns =
        new HyphenationPatterns(
            book.options().design().hyphenation(), context.workspace(), files, this);
    objects = new FoBook(book, fonts, files, patterns, this);
    Element root = objects.print(hasEndnotes);
    FoSaxSource source = new FoSaxSource();
    FOUserAgent agent = newFactory(fonts, files).newFOUserAgent();
    agent.getImageHandlerRegistry().addHandler(files.formulas());
    describe(book, agent, book.describesImages() && typefaces.mapsAllText());
    agent
        .getEventBroadcaster()
        .addEventListener(new FopEvents(source, files, this, context.progress()));
    try {
      PageRenderer renderer = new PageRenderer(agent, files);
      agent.setRendererOverride(renderer);
      AreaTreeHandler layout = new AreaTreeHandler(agent, MimeConstants.MIME_PDF, pdf);
      agent.setFOEventHandlerOverride(layout);
      PageLists lists = new PageLists(pages, layout.getIDTracker()::getFirstPageViewportContaining);
      source.send(root, lists, agent.newFop(MimeConstants.MIME_PDF, pdf).getDefaultHandler());
      missedPages = lists.missedPages();
      renderer.overflows().forEach(overflow -> reportOverflow(overflow, source));
    } catch (SAXException | RuntimeException e) {
      crash = new IllegalStateException(e);
      fail(source.sequence());
    }
  }

  /** Returns the indexes of the chapters in which a page overflowed, or FOP failed. */
  Set<Integer> failedChapters() {
    return failedChapters;
  }

  /** Returns the pages that the index needed before they were laid out. */
  Map<String, Integer> missedPages() {
    return missedPages;
  }

  /** Delivers the diagnostics, and returns the file. */
  byte[] finish(Reporter reporter) {
    if (crash != null) {
      throw crash;
    }
    reports.forEach(report -> report.accept(reporter));
    return PdfCorrections.apply(pdf.toByteArray());
  }

  @Override
  public void report(Diagnostic diagnostic) {
    reports.add(reporter -> reporter.report(diagnostic));
  }

  @Override
  public void reportCharacter(Diagnostic diagnostic, char character) {
    reports.add(reporter -> reporter.reportCharacter(diagnostic, character));
  }

  private void reportOverflow(PageRenderer.Overflow overflow, FoSaxSource source) {
    fail(overflow.sequence());
    report(
        Diagnostic.of(
            Code.PAGE_OVERFLOW,
            "this runs off the foot of page " + overflow.page(),
            "break it up, or choose larger paper",
            source.rangeAt(overflow.line())));
  }

  private void fail(int sequence) {
    failedChapters.add(objects.chapterOf(sequence));
  }

  private static FopFactory newFactory(Fonts fonts, FopResources files) {
    var resolver = files.resolver();
    FopFactory factory =
        new FopFactoryBuilder(FopResources.BASE, files)
            .setConfiguration(fonts.configuration(files))
            .setHyphenBaseResourceResolver(resolver)
            .setAccessibility(true)
            .setKeepEmptyTags(false)
            .setComplexScriptFeatures(fonts.needsShaping())
            .build();
    factory.getFontManager().disableFontCache();
    factory.getFontManager().setResourceResolver(resolver);
    return factory;
  }

  @SuppressWarnings({"JavaUtilDate", "unchecked"})
  private static void describe(Book book, FOUserAgent agent, boolean isAccessible) {
    Metadata metadata = book.metadata();
    agent.setCreator("Markup");
    if (isAccessible) {
      agent.getRendererOptions().put("pdf-ua-mode", "PDF/UA-1");
    }
    agent.setCreationDate(java.util.Date.from(book.options().timestamp()));
    agent.setTitle(metadata.titleOrDefault());
    if (!metadata.all(Metadata.Field.AUTHOR).isEmpty()) {
      agent.setAuthor(metadata.text(Metadata.Field.AUTHOR));
    }
  }
}
