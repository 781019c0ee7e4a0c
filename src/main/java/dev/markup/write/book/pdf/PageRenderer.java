package dev.markup.write.book.pdf;

import dev.markup.book.image.Orientation;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.fop.apps.FOPException;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.BodyRegion;
import org.apache.fop.area.PageSequence;
import org.apache.fop.area.Span;
import org.apache.fop.datatypes.URISpecification;
import org.apache.fop.render.intermediate.IFRenderer;

/** Draws the pages that FOP has laid out. It turns photographs, and notices pages that overflow. */
final class PageRenderer extends IFRenderer {
  /** In thousandths of a point. So much may reach into the bottom margin with nothing lost. */
  private static final int TOLERANCE = 12_000;

  private final FopResources files;
  private final Map<PageSequence, Integer> sequences = new HashMap<>();
  private final List<Overflow> overflows = new ArrayList<>();
  private String lastLocation = "";

  /**
   * A page that holds more than it has room for.
   *
   * @param line of its last formatting object, as {@link FoSaxSource} numbers them
   */
  record Overflow(int sequence, String page, int line) {}

  PageRenderer(FOUserAgent agent, FopResources files) throws FOPException {
    super(agent);
    this.files = files;
    setDocumentHandler(
        agent.getRendererFactory().createDocumentHandler(agent, MimeConstants.MIME_PDF));
  }

  List<Overflow> overflows() {
    return overflows;
  }

  @Override
  public void startPageSequence(PageSequence sequence) {
    sequences.putIfAbsent(sequence, sequences.size());
    super.startPageSequence(sequence);
  }

  @Override
  protected void renderBodyRegion(BodyRegion body) {
    super.renderBodyRegion(body);
    int used =
        body.getMainReference().getSpans().stream().mapToInt(Span::getHeight).sum()
            + body.getFootnote().getBPD();
    if (used > body.getBPD() + TOLERANCE) {
      int sequence =
          sequences.getOrDefault(currentPageViewport.getPageSequence(), sequences.size());
      overflows.add(new Overflow(sequence, currentPageViewport.getPageNumberString(), lastLine()));
    }
  }

  @Override
  protected void renderBlock(org.apache.fop.area.Block block) {
    lastLocation = Objects.requireNonNullElse(block.getLocation(), lastLocation);
    super.renderBlock(block);
  }

  @Override
  @SuppressWarnings("rawtypes")
  protected void drawImage(String uri, Rectangle2D place, Map attributes) {
    files.formulas().select(attributes);
    Orientation orientation = files.orientationOf(URISpecification.getURL(uri));
    if (orientation.equals(Orientation.UPRIGHT)) {
      super.drawImage(uri, place, attributes);
      return;
    }
    // The matrix is in points, and the rest in thousandths.
    double x = (currentIPPosition + place.getCenterX()) / 1000;
    double y = (currentBPPosition + place.getCenterY()) / 1000;
    double width = orientation.turnedWidth(place.getWidth(), place.getHeight());
    double height = orientation.turnedHeight(place.getWidth(), place.getHeight());
    saveGraphicsState();
    concatenateTransformationMatrix(orientation.around(x, y));
    super.drawImage(
        uri,
        new Rectangle2D.Double(
            place.getCenterX() - width / 2, place.getCenterY() - height / 2, width, height),
        attributes);
    restoreGraphicsState();
  }

  private int lastLine() {
    return lastLocation.matches("\\d+:.*")
        ? Integer.parseInt(lastLocation, 0, lastLocation.indexOf(':'), 10)
        : 0;
  }
}
