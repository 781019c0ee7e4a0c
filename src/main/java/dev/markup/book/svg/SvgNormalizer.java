package dev.markup.book.svg;

import dev.markup.text.Urls;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Rewrites checked SVG as {@link PlainSvg}. */
public final class SvgNormalizer {
  private static final Set<String> DRAWN =
      Set.of(
          """
          svg g a switch defs symbol use path rect circle ellipse line polyline polygon text tspan \
          textPath image marker clipPath mask pattern linearGradient radialGradient stop filter \
          foreignObject"""
              .split(" "));
  private static final Set<String> TEXT = Set.of("text", "tspan", "textPath");
  private static final Pattern KEPT_ATTRIBUTE =
      Pattern.compile(
          "(?!writing-mode$|direction$|style$|class$|href$|required|system|content$|data-|aria-|xmlns)[\\w-]+");
  private static final String SVG_2 =
      "[paint-order], [vector-effect], [transform-origin], [transform-box], [mask-type],"
          + " [orient=auto-start-reverse], [fill^=context], [stroke^=context]";
  private static final String PIXEL_EFFECTS =
      "filter, mask, pattern, [opacity], stop[stop-opacity]:not([stop-opacity=1]), [spreadMethod=reflect], [spreadMethod=repeat]";
  private static final String NOT_IN_JSVG =
      "feConvolveMatrix, feImage, feMorphology, feSpecularLighting, feTile, [text-decoration]:not([text-decoration=none])";

  private final Set<String> problems = new LinkedHashSet<>();
  private final SvgFile file;
  private final Cascade cascade;
  private final SvgFonts fonts;
  private final EmbeddedImages images;
  private final Document result = Jsoup.parse("", Parser.xmlParser());
  private final Element defs = result.createElement("defs");

  /** Converts an image inside an SVG to a PNG or a JPEG. */
  @FunctionalInterface
  public interface EmbeddedImages {
    Bitmap convert(byte[] image, Consumer<String> problems) throws IOException;

    /** A {@code data:} URL, and the size that the image has if none is given. */
    record Bitmap(String url, double width, double height) {}
  }

  private SvgNormalizer(SvgFile file, Element root, boolean isForBitmap, EmbeddedImages images)
      throws IOException {
    this.file = file;
    this.images = images;
    this.cascade = new Cascade(root);
    this.fonts = new SvgFonts(isForBitmap, cascade.embeddedFonts(), problems::add);
  }

  /**
   * Rewrites a file.
   *
   * @param isForBitmap whether it is for {@link SvgPainter}, which can use the machine's fonts too
   */
  public static PlainSvg normalize(SvgFile file, boolean isForBitmap, EmbeddedImages images)
      throws IOException {
    SystemFonts.require();
    Element root = Jsoup.parse(file.xml(), Parser.xmlParser()).child(0);
    return new SvgNormalizer(file, root, isForBitmap, images).normalize(root);
  }

  private PlainSvg normalize(Element source) throws IOException {
    ComputedStyle style = new ComputedStyle(null, cascade.declarations(source), problems::add);
    Element root =
        result
            .appendElement("svg")
            .attr("xmlns", SvgFile.NAMESPACE)
            .attr("xmlns:xlink", "http://www.w3.org/1999/xlink");
    root.attr("width", CssLength.text(file.width())).attr("height", CssLength.text(file.height()));
    style
        .color(style.own("background-color"))
        .filter(color -> color.alpha() > 0)
        .ifPresent(
            color ->
                root.appendElement("rect")
                    .attr("width", "100%")
                    .attr("height", "100%")
                    .attr("fill", color.hex())
                    .attr("fill-opacity", CssLength.text(color.alpha())));
    copy(source, style, root);
    root.children()
        .get(root.childrenSize() - 1)
        .removeAttr("x")
        .removeAttr("y")
        .attr("width", root.attr("width"))
        .attr("height", root.attr("height"));
    root.appendChild(defs);
    References.tidy(root);
    return finish(root);
  }

  /** Replaces what it can of SVG 2, and finds out what the rest needs. */
  private PlainSvg finish(Element root) {
    Set<String> starts = new HashSet<>(root.select("[marker-start]").eachAttr("marker-start"));
    root.select("[orient=auto-start-reverse]").stream()
        .filter(marker -> !starts.contains("url(#" + marker.id() + ")"))
        .forEach(marker -> marker.attr("orient", "auto"));
    root.select("feDropShadow").forEach(CssFilter::expandDropShadow);
    boolean needsSvg2 = root.selectFirst(SVG_2) != null;
    if (needsSvg2) {
      root.select(NOT_IN_JSVG)
          .forEach(
              element ->
                  problems.add(
                      element.tagName().startsWith("fe")
                          ? "the filter " + element.tagName()
                          : "a line under or through text"));
      // JSVG would put a space between them.
      root.select("tspan + tspan").stream()
          .filter(span -> span.previousSibling() instanceof Element)
          .forEach(span -> span.before(new TextNode("\u200b")));
    }
    result.outputSettings().prettyPrint(false);
    boolean needsPixels = fonts.needsPixels() || root.selectFirst(PIXEL_EFFECTS) != null;
    return new PlainSvg(result.outerHtml(), needsSvg2, needsPixels, List.copyOf(problems));
  }

  private void copy(Element source, ComputedStyle style, Element parent) throws IOException {
    String tag = source.tagName();
    boolean isGroup = tag.equals("a") || tag.equals("switch") || tag.equals("foreignObject");
    Element out =
        parent.appendElement(!isGroup ? tag : TEXT.contains(parent.tagName()) ? "tspan" : "g");
    copyAttributes(source, isGroup, out);
    Presentation.write(style, out);
    CssFilter.define(style, defs, problems::add)
        .ifPresent(id -> out.attr("filter", "url(#" + id + ")"));
    Presentation.reportUnsupported(style, out, problems::add);
    if (tag.equals("foreignObject")) {
      new HtmlLabel(boxOf(source, style), cascade, fonts, problems::add).write(source, style, out);
    } else {
      Geometry.complete(style, out);
      copyContent(
          source,
          style,
          tag.equals("marker") ? Presentation.withInherited(style, out.appendElement("g")) : out);
      Geometry.shiftBaseline(style, out);
    }
  }

  private static void copyAttributes(Element source, boolean isGroup, Element out) {
    for (Attribute attribute : source.attributes()) {
      String name = attribute.getKey();
      if (!ComputedStyle.isProperty(name)
          && !attribute.getValue().isBlank()
          && KEPT_ATTRIBUTE.matcher(name).matches()) {
        out.attr(name, attribute.getValue());
      } else if (!isGroup
          && name.matches("(.+:)?href")
          && !(name.contains(":") && source.hasAttr("href"))) {
        out.attr(References.HREF, attribute.getValue().strip());
      }
    }
  }

  private void copyContent(Element source, ComputedStyle style, Element out) throws IOException {
    boolean isText = TEXT.contains(out.tagName());
    if (isText) {
      fonts.apply(style, source.wholeOwnText(), out);
    } else if (out.tagName().equals("image") || out.attr(References.HREF).startsWith("data:")) {
      embedOrReport(out);
    }
    for (Node child : source.childNodes()) {
      if (child instanceof TextNode text && isText) {
        out.appendText(
            keepsSpaces(source, style)
                ? text.getWholeText().replaceAll("\\s", "\u00a0")
                : text.getWholeText());
      } else if (child instanceof Element element && isDrawn(element)) {
        ComputedStyle inner =
            new ComputedStyle(style, cascade.declarations(element), problems::add);
        // What is not displayed can still be referred to.
        copy(
            element,
            inner,
            inner.own("display").equals("none") ? defs.appendElement("symbol") : out);
        if (source.tagName().equals("switch")) {
          break;
        }
      }
    }
  }

  private static boolean keepsSpaces(Element text, ComputedStyle style) {
    return style.inherited("white-space").matches("pre|pre-wrap|break-spaces")
        || Stream.concat(Stream.of(text), text.parents().stream())
            .map(one -> one.attr("xml:space"))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("")
            .equals("preserve");
  }

  private void embedOrReport(Element element) {
    try {
      if (!element.tagName().matches("image|feImage")
          || !element.attr(References.HREF).startsWith("data:")) {
        throw new IOException("it is not the data of an image");
      }
      embed(element);
    } catch (IOException e) {
      problems.add("one <" + element.tagName() + ">, since " + e.getMessage());
      element.remove();
    }
  }

  private void embed(Element image) throws IOException {
    String url = image.attr(References.HREF);
    EmbeddedImages.Bitmap bitmap = images.convert(Urls.dataOf(url), problems::add);
    double width =
        CssLength.pixels(image.attr("width"), Double.NaN, Double.NaN).orElse(bitmap.width());
    double height =
        CssLength.pixels(image.attr("height"), Double.NaN, Double.NaN)
            .orElse(bitmap.height() * width / bitmap.width());
    image.attr(References.HREF, bitmap.url());
    if (image.tagName().equals("feImage")) {
      return;
    }
    if (!image.hasAttr("width")) {
      image.attr("width", CssLength.text(bitmap.width() * height / bitmap.height()));
    }
    if (!image.hasAttr("height")) {
      image.attr("height", CssLength.text(height));
    }
  }

  private Rectangle2D.Double boxOf(Element html, ComputedStyle style) {
    ToDoubleFunction<String> length =
        name ->
            CssLength.pixels(
                    html.attr(name),
                    style.fontSize(),
                    name.matches("x|width") ? file.width() : file.height())
                .orElse(0);
    return new Rectangle2D.Double(
        length.applyAsDouble("x"),
        length.applyAsDouble("y"),
        length.applyAsDouble("width"),
        length.applyAsDouble("height"));
  }

  /** A browser ignores {@code requiredFeatures}, and its only extension is HTML. */
  private static boolean isDrawn(Element element) {
    return (DRAWN.contains(element.tagName()) || element.tagName().matches("fe[A-Z]\\w+"))
        && (!element.hasAttr("requiredExtensions")
            || element.attr("requiredExtensions").contains("xhtml"))
        && (!element.hasAttr("systemLanguage")
            || element.attr("systemLanguage").matches(".*\\ben\\b.*"));
  }
}
