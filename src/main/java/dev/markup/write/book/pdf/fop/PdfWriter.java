package dev.markup.write.book.pdf.fop;

import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamResult;
import org.apache.fop.accessibility.StructureTreeElement;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.fonts.FontEventAdapter;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.render.intermediate.IFDocumentHandler;
import org.apache.fop.render.intermediate.IFException;
import org.apache.fop.render.intermediate.IFPainter;
import org.jspecify.annotations.Nullable;

/** Writes recorded pages as a PDF, in order. */
public final class PdfWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final FontInfo fonts = new FontInfo();
  private final FopResources files;
  private final FormulaImages formulas = new FormulaImages();
  private final IFDocumentHandler pdf;
  private final Navigation navigation;
  private final Dimension size;
  private int pageCount;
  private String lastImage = "";

  /**
   * Where a page goes.
   *
   * @param label its number as it is printed
   * @param shift how far its body moves to the right, in thousandths of a point
   */
  public record Slot(String label, int shift) {}

  /** The size of a page is in thousandths of a point. */
  public PdfWriter(FopSetup fop, Book book, Dimension size, Reporter reporter) throws IFException {
    this.files = fop.files();
    this.size = size;
    FOUserAgent agent = fop.newAgent();
    agent.getImageHandlerRegistry().addHandler(formulas);
    agent
        .getEventBroadcaster()
        .addEventListener(
            new FopEvents(
                files,
                line -> Range.NONE,
                () -> files.useOf(lastImage).orElse(Range.NONE),
                reporter));
    describe(book, agent, fop.isAccessible());
    fonts.setEventListener(new FontEventAdapter(agent.getEventBroadcaster()));
    pdf = fop.newPdf(agent, fonts);
    navigation = new Navigation(pdf);
    pdf.setResult(new StreamResult(bytes));
    pdf.startDocument();
    pdf.startDocumentHeader();
    Locale language = Locale.forLanguageTag(book.metadata().language());
    pdf.setDocumentLocale(language);
    pdf.getContext().setLanguage(language);
    pdf.endDocumentHeader();
  }

  FontInfo fonts() {
    return fonts;
  }

  public int pageCount() {
    return pageCount;
  }

  public void addBlankPage(String label) throws IFException {
    startPage(label);
    endPage();
  }

  /**
   * Adds the pages of a sequence.
   *
   * @param margins the running heads and feet of each page, if it has any
   */
  public void add(FoDocument document, Layout body, Optional<Layout> margins, List<Slot> slots)
      throws IFException {
    List<StructureTreeElement> tags =
        StructureRecording.play(body.structure(), pdf.getStructureTreeEventHandler());
    Map<Integer, List<Map.Entry<String, Layout.Place>>> places =
        body.placesIn(document).entrySet().stream()
            .collect(Collectors.groupingBy(entry -> entry.getValue().page()));
    for (int page = 0; page < slots.size(); page++) {
      int shift = slots.get(page).shift();
      IFPainter painter = startPage(slots.get(page).label());
      for (Map.Entry<String, Layout.Place> place : places.getOrDefault(page, List.of())) {
        navigation.define(
            place.getKey(),
            pageCount,
            new Point(place.getValue().x() + shift, place.getValue().y()));
      }
      new PageContent(document, body.pages().get(page), tags, painter, shift)
          .draw(margins.isPresent() ? margins.get().pages().get(page) : null);
      endPage();
    }
  }

  public byte[] finish(List<Outline> bookmarks) throws IFException {
    pdf.startDocumentTrailer();
    navigation.bookmarks(bookmarks);
    pdf.endDocumentTrailer();
    pdf.endDocument();
    return PdfCorrections.apply(bytes.toByteArray());
  }

  private IFPainter startPage(String label) throws IFException {
    pdf.getContext().setPageIndex(pageCount);
    pdf.startPage(pageCount, label, "", size);
    return pdf.startPageContent();
  }

  private void endPage() throws IFException {
    pdf.endPageContent();
    pdf.endPage();
    pageCount++;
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

  /**
   * Draws one page, and turns the numbers in its recording back into the document's formulas and
   * links.
   */
  private final class PageContent implements PagePlayer.Listener {
    private final FoDocument document;
    private final String body;
    private final List<StructureTreeElement> tags;
    private final IFPainter painter;
    private final int shift;
    private final List<PendingLink> links = new ArrayList<>();

    private record PendingLink(
        FoDocument.Target target,
        String description,
        @Nullable StructureTreeElement tag,
        Rectangle area) {}

    PageContent(
        FoDocument document,
        String body,
        List<StructureTreeElement> tags,
        IFPainter painter,
        int shift) {
      this.document = document;
      this.body = body;
      this.tags = tags;
      this.painter = painter;
      this.shift = shift;
    }

    /** Links come last, so that a link's tag lists its text first. */
    void draw(@Nullable String margins) throws IFException {
      if (margins == null) {
        body();
      } else {
        play(margins);
      }
      for (PendingLink link : links) {
        navigation.link(link.target, link.description, link.tag, link.area);
      }
    }

    @Override
    public void body() throws IFException {
      painter.startGroup(AffineTransform.getTranslateInstance(shift, 0), null);
      play(body);
      painter.endGroup();
    }

    @Override
    public void image(String uri, int formula) {
      lastImage = uri;
      formulas.select(formula < 0 ? null : document.formulas.get(formula));
    }

    @Override
    public void link(
        int index, String description, @Nullable StructureTreeElement tag, Rectangle area) {
      area.translate(shift, 0);
      links.add(new PendingLink(document.links.get(index), description, tag, area));
    }

    private void play(String recording) throws IFException {
      new PagePlayer(recording, painter, pdf.getContext(), tags, this).play();
    }
  }
}
