package dev.markup.write.book.pdf.fop;

import dev.markup.book.image.Orientation;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.area.Area;
import org.apache.fop.area.BodyRegion;
import org.apache.fop.area.Span;
import org.apache.fop.area.Trait;
import org.apache.fop.area.inline.InlineArea;
import org.apache.fop.area.inline.InlineParent;
import org.apache.fop.datatypes.URISpecification;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.render.intermediate.IFRenderer;

/**
 * Records the pages that FOP has laid out, with their links and the places of their ids. It turns
 * photographs, and notices pages that overflow.
 */
final class PageRenderer extends IFRenderer {
  /** In thousandths of a point. So much may reach into the bottom margin with nothing lost. */
  private static final int TOLERANCE = 12_000;

  /** A link to a place in a line leads this far above it. */
  private static final int ROOM_ABOVE = 5000;

  private final FopResources files;
  private final PageCollector collector;

  private final Map<String, Layout.Place> places = new HashMap<>();
  private final List<LayoutResult.Overflow> overflows = new ArrayList<>();
  private final FoDocument document;
  private String lastLocation = "";

  PageRenderer(FOUserAgent agent, FontInfo fonts, FopResources files, FoDocument document) {
    super(agent);
    this.fontInfo = fonts;
    this.files = files;
    this.document = document;

    this.collector = new PageCollector(agent);
    setDocumentHandler(collector);
  }

  FontInfo fonts() {
    return fontInfo;
  }

  List<String> pages() {
    return collector.pages();
  }

  Optional<Layout.Place> placeOf(String id) {
    return Optional.ofNullable(places.get(id));
  }

  List<LayoutResult.Overflow> overflows() {
    return overflows;
  }

  @Override
  public void setupFontInfo(FontInfo unused) {
    // They are set up once for many sequences.
  }

  @Override
  protected void renderRegionViewport(org.apache.fop.area.RegionViewport region) {
    if (document.isMargins() && region.getRegionReference() instanceof BodyRegion) {
      collector.current().addBody();
    } else {
      super.renderRegionViewport(region);
    }
  }

  @Override
  protected void renderBodyRegion(BodyRegion body) {
    super.renderBodyRegion(body);
    int used =
        body.getMainReference().getSpans().stream().mapToInt(Span::getHeight).sum()
            + body.getFootnote().getBPD();
    if (used > body.getBPD() + TOLERANCE) {
      overflows.add(new LayoutResult.Overflow(pages().size(), document.rangeAt(lastLine())));
    }
  }

  @Override
  protected void renderBlock(org.apache.fop.area.Block block) {
    lastLocation = Objects.requireNonNullElse(block.getLocation(), lastLocation);
    notePlace(block, block.getXOffset(), block.getYOffset() + block.getSpaceBefore());
    super.renderBlock(block);
  }

  @Override
  protected void renderInlineArea(InlineArea area) {
    notePlace(area, 0, area.getBlockProgressionOffset() - ROOM_ABOVE);
    super.renderInlineArea(area);
  }

  @Override
  public void renderInlineParent(InlineParent area) {
    if (area.getTrait(Trait.EXTERNAL_LINK) instanceof Trait.ExternalLink link) {
      Rectangle bounds =
          new Rectangle(
              currentIPPosition,
              currentBPPosition + area.getBlockProgressionOffset(),
              area.getIPD(),
              area.getBPD());
      collector
          .current()
          .addLink(
              Integer.parseInt(link.getDestination().substring(FoDocument.LINK_SCHEME.length())),
              Objects.requireNonNullElse(link.getAltText(), ""),
              area.getTrait(Trait.STRUCTURE_TREE_ELEMENT),
              collector.current().toPage().createTransformedShape(bounds).getBounds());
    }
    super.renderInlineParent(area);
  }

  @Override
  @SuppressWarnings("rawtypes")
  protected void drawImage(String uri, Rectangle2D place, Map attributes) {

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

  private void notePlace(Area area, int right, int down) {
    if (area.getTrait(Trait.PROD_ID) instanceof String id && !places.containsKey(id)) {
      Point point = new Point(currentIPPosition + right, currentBPPosition + down);
      collector.current().toPage().transform(point, point);
      places.put(id, new Layout.Place(pages().size(), point.x, point.y));
    }
  }

  private int lastLine() {
    return lastLocation.matches("\\d+:.*")
        ? Integer.parseInt(lastLocation, 0, lastLocation.indexOf(':'), 10)
        : 0;
  }
}
