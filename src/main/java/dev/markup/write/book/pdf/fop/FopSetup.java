package dev.markup.write.book.pdf.fop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import org.apache.fop.apps.FOPException;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.FopFactoryBuilder;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.configuration.ConfigurationException;
import org.apache.fop.configuration.DefaultConfigurationBuilder;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.render.intermediate.IFDocumentHandler;
import org.apache.fop.render.intermediate.IFUtil;

/**
 * FOP with the fonts and files of one book. Threads can share it, but not the fonts that it makes.
 */
public final class FopSetup {
  private final FopResources files;
  private final boolean isAccessible;
  private final FopFactory factory;
  private final String identity;

  /**
   * Takes the entries of FOP's configuration for the fonts.
   *
   * @param isAccessible whether the PDF is to claim PDF/UA
   * @param needsShaping whether any text must be reordered or shaped, which slows all of it
   */
  public FopSetup(String fonts, FopResources files, boolean isAccessible, boolean needsShaping) {
    this.files = files;
    this.isAccessible = isAccessible;
    this.identity = fonts + files.identity() + isAccessible + org.apache.fop.Version.getVersion();
    String xml =
        "<fop><renderers><renderer mime='application/pdf'><fonts>"
            + fonts
            + "</fonts></renderer></renderers></fop>";
    var resolver = files.resolver();
    try {
      factory =
          new FopFactoryBuilder(FopResources.BASE, files)
              .setConfiguration(
                  new DefaultConfigurationBuilder()
                      .build(new ByteArrayInputStream(xml.getBytes(UTF_8))))
              .setHyphenBaseResourceResolver(resolver)
              .setAccessibility(true)
              .setKeepEmptyTags(false)
              .setComplexScriptFeatures(needsShaping)
              .build();
    } catch (ConfigurationException e) {
      throw new IllegalStateException(e);
    }
    factory.getFontManager().disableFontCache();
    factory.getFontManager().setResourceResolver(resolver);
  }

  /**
   * Gives FOP the patterns of a language, which it would otherwise load and apply anew for each
   * word and thread.
   */
  public void addHyphenation(String language) {
    factory
        .getHyphenationTreeCache()
        .cache(language, new RememberedHyphenation(language, files.resolver()));
  }

  FopResources files() {
    return files;
  }

  /** Returns a text that differs if a layout could. */
  String identity() {
    return identity;
  }

  boolean isAccessible() {
    return isAccessible;
  }

  synchronized FOUserAgent newAgent() {
    FOUserAgent agent = factory.newFOUserAgent();
    agent.setPdfUAEnabled(isAccessible);
    return agent;
  }

  /** FOP's configuration cannot be read by two threads at once. */
  synchronized IFDocumentHandler newPdf(FOUserAgent agent, FontInfo fonts) {
    try {
      IFDocumentHandler pdf =
          agent.getRendererFactory().createDocumentHandler(agent, MimeConstants.MIME_PDF);
      IFUtil.setupFonts(pdf, fonts);
      return pdf;
    } catch (FOPException e) {
      throw new IllegalStateException(e);
    }
  }

  FontInfo newFonts() {
    FontInfo fonts = new FontInfo();
    newPdf(newAgent(), fonts);
    return fonts;
  }
}
