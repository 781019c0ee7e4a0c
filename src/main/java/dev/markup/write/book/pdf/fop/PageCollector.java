package dev.markup.write.book.pdf.fop;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.Result;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.render.intermediate.AbstractIFDocumentHandler;
import org.apache.fop.render.intermediate.IFContext;
import org.apache.fop.render.intermediate.IFDocumentHandlerConfigurator;
import org.apache.fop.render.intermediate.IFPainter;
import org.jspecify.annotations.Nullable;

/** Stands where FOP expects a PDF, and keeps a recording of each page. It ignores all else. */
final class PageCollector extends AbstractIFDocumentHandler {
  private final List<String> pages = new ArrayList<>();
  private PageRecording current;

  PageCollector(FOUserAgent agent) {
    super(new IFContext(agent));
    current = new PageRecording(getContext());
  }

  List<String> pages() {
    return pages;
  }

  PageRecording current() {
    return current;
  }

  @Override
  public IFPainter startPageContent() {
    return current;
  }

  @Override
  public void endPageContent() {
    pages.add(current.toString());
    current = new PageRecording(getContext());
  }

  @Override
  public boolean supportsPagesOutOfOrder() {
    return false;
  }

  @Override
  public String getMimeType() {
    return "application/pdf";
  }

  @Override
  public @Nullable IFDocumentHandlerConfigurator getConfigurator() {
    return null;
  }

  @Override
  public void setResult(Result result) {}

  @Override
  public void setFontInfo(FontInfo fonts) {}

  @Override
  public void setDefaultFontInfo(FontInfo fonts) {}

  @Override
  public void startPageSequence(@Nullable String id) {}

  @Override
  public void endPageSequence() {}

  @Override
  public void startPage(int index, String name, String master, Dimension size) {}

  @Override
  public void endPage() {}

  @Override
  public void handleExtensionObject(Object extension) {}

  @Override
  public void endDocument() {}

  @Override
  public FontInfo getFontInfo() {
    throw new UnsupportedOperationException();
  }
}
