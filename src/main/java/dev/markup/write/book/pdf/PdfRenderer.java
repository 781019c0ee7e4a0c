package dev.markup.write.book.pdf;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.FopFactoryBuilder;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.apps.io.ResourceResolverFactory;
import org.xml.sax.SAXException;

/** Writes a book as a tagged PDF: it makes a tree of formatting objects, which FOP lays out. */
public final class PdfRenderer implements Renderer {
  /** Held, since a logger that is collected forgets its level. */
  private static final List<java.util.logging.Logger> SILENCED =
      Stream.of("FOP", "org.apache.fop", "org.apache.fontbox", "org.apache.xmlgraphics")
          .map(java.util.logging.Logger::getLogger)
          .toList();

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        "PDF",
        EnumSet.of(Feature.ANY_URL_SCHEME),
        EnumSet.of(Image.Kind.PNG, Image.Kind.JPEG, Image.Kind.SVG),
        Set.of());
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) throws IOException {
    // What matters of FOP's log comes as events too. A program that wants the log sets a level.
    SILENCED.stream()
        .filter(logger -> logger.getLevel() == null)
        .forEach(logger -> logger.setLevel(java.util.logging.Level.OFF));
    // Else FOP copies each image to a temporary file, and loses it if that disk is full.
    ImageIO.setUseCache(false);
    FopResources files = new FopResources();
    Fonts fonts = new Fonts(book.options().fonts(), context.workspace(), files, reporter);
    Element objects = new FoBook(book, fonts, files, reporter).print();
    FoSaxSource source = new FoSaxSource();
    var resolver = ResourceResolverFactory.createInternalResourceResolver(FopResources.BASE, files);
    FopFactory factory =
        new FopFactoryBuilder(FopResources.BASE, files)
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
        .addEventListener(new FopEvents(source, files, reporter, context.progress()));
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    try {
      source.send(objects, factory.newFop(MimeConstants.MIME_PDF, agent, pdf).getDefaultHandler());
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
    agent.setTitle(metadata.titleOrDefault());
    if (!metadata.all(Metadata.Field.AUTHOR).isEmpty()) {
      agent.setAuthor(metadata.text(Metadata.Field.AUTHOR));
    }
  }
}
