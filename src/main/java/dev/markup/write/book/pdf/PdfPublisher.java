package dev.markup.write.book.pdf;

import dev.markup.book.Book;
import dev.markup.book.Medium;
import dev.markup.book.Metadata;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.write.Publisher;
import dev.markup.write.WriteContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.FopFactoryBuilder;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.apps.io.ResourceResolverFactory;
import org.xml.sax.SAXException;

/** Writes a book as a tagged PDF: it makes a tree of formatting objects, which FOP lays out. */
public final class PdfPublisher implements Publisher {
  /** Held, since a logger that is collected forgets its level. */
  private static final List<java.util.logging.Logger> SILENCED =
      Stream.of("FOP", "org.apache.fop", "org.apache.fontbox", "org.apache.xmlgraphics")
          .map(java.util.logging.Logger::getLogger)
          .toList();

  @Override
  public Medium medium() {
    return Medium.PDF;
  }

  @Override
  public OutputSet publish(Book book, WriteContext context, Reporter reporter) throws IOException {
    // What matters of FOP's log comes as events too. A program that wants the log sets a level.
    SILENCED.stream()
        .filter(logger -> logger.getLevel() == null)
        .forEach(logger -> logger.setLevel(java.util.logging.Level.OFF));
    FopFiles files = new FopFiles();
    Fonts fonts = new Fonts(book.options().fonts(), files, reporter);
    Element objects = new FoBook(book, fonts, files, reporter).print();
    FoFeed feed = new FoFeed();
    var resolver = ResourceResolverFactory.createInternalResourceResolver(FopFiles.BASE, files);
    FopFactory factory =
        new FopFactoryBuilder(FopFiles.BASE, files)
            .setConfiguration(fonts.configuration())
            .setHyphenBaseResourceResolver(resolver)
            .setAccessibility(true)
            .setKeepEmptyTags(false)
            .setComplexScriptFeatures(fonts.needsShaping())
            .build();
    factory.getFontManager().disableFontCache();
    factory.getFontManager().setResourceResolver(resolver);
    FOUserAgent agent = factory.newFOUserAgent();
    describe(book, agent);
    agent
        .getEventBroadcaster()
        .addEventListener(new FopEvents(feed, files, reporter, context.progress()));
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    try {
      feed.send(objects, factory.newFop(MimeConstants.MIME_PDF, agent, pdf).getDefaultHandler());
    } catch (SAXException e) {
      throw new IllegalStateException(e);
    }
    return OutputSet.of(ReproduciblePdf.of(pdf.toByteArray()));
  }

  @SuppressWarnings("JavaUtilDate")
  private static void describe(Book book, FOUserAgent agent) {
    Metadata metadata = book.metadata();
    agent.setCreator("Markup");
    agent.setCreationDate(java.util.Date.from(book.options().timestamp()));
    agent.setTitle(metadata.titleOrStandIn());
    if (!metadata.all(Metadata.Field.AUTHOR).isEmpty()) {
      agent.setAuthor(metadata.text(Metadata.Field.AUTHOR));
    }
  }
}
