package dev.markup.book.svg;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the HTML in a {@code foreignObject} as lines of SVG text, as diagrams use it for labels.
 */
final class HtmlLabel {
  private static final Set<String> BLOCKS =
      Set.of("div", "p", "li", "tr", "pre", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6");
  private static final Set<String> NOT_TEXT = Set.of("img", "svg", "canvas", "video", "math");
  private static final Pattern PIECE =
      Pattern.compile("\\n|[ \\t\\r]+|\\p{IsIdeographic}|[^\\s\\p{IsIdeographic}]+");

  /** Another font may make a line a little wider than the box that was measured for it. */
  private static final double TOLERANCE = 1.01;

  private final Cascade cascade;
  private final SvgFonts fonts;
  private final Consumer<String> problems;
  private final List<List<Run>> lines = new ArrayList<>(List.of(new ArrayList<>()));
  private final Rectangle2D.Double box;
  private @Nullable ComputedStyle flex;
  private String background = "";
  private boolean followsSpace;
  private double lineWidth;

  private record Run(StringBuilder text, ComputedStyle style) {}

  HtmlLabel(Rectangle2D.Double box, Cascade cascade, SvgFonts fonts, Consumer<String> problems) {
    this.box = box;
    this.cascade = cascade;
    this.fonts = fonts;
    this.problems = problems;
  }

  /** Adds the text of a {@code foreignObject} to a group. */
  void write(Element html, ComputedStyle style, Element group) throws IOException {
    addContent(html, style);
    lines.removeIf(List::isEmpty);
    double height = lines.stream().mapToDouble(HtmlLabel::heightOf).sum();
    double top =
        box.y + (flex == null ? 0 : (box.height - height) * share(flex.own("align-items")));
    for (List<Run> line : lines) {
      writeLine(line, top, group);
      top += heightOf(line);
    }
  }

  private void addContent(Element parent, ComputedStyle style) throws IOException {
    for (Node child : parent.childNodes()) {
      if (child instanceof TextNode text) {
        PIECE
            .matcher(text.getWholeText())
            .results()
            .forEach(piece -> addPiece(piece.group(), style));
      } else if (child instanceof Element element && !element.tagName().equals("style")) {
        addElement(element, styleOf(element, style));
      }
    }
  }

  private void addElement(Element element, ComputedStyle style) throws IOException {
    String tag = element.tagName();
    if (style.own("display").equals("none")) {
      return;
    } else if (NOT_TEXT.contains(tag)) {
      problems.accept("the <" + tag + "> in its HTML");
    } else if (flex == null && style.own("display").equals("flex")) {
      // This is how draw.io places a label.
      flex = style;
      box.setRect(
          box.x + length(style, "margin-left", 0),
          box.y + length(style, "padding-top", 0),
          length(style, "width", box.width),
          length(style, "height", box.height));
    }
    background =
        style.color(style.own("background-color")).filter(color -> color.alpha() > 0).isPresent()
            ? style.own("background-color")
            : background;
    if (BLOCKS.contains(tag) || tag.equals("br")) {
      endLine();
    }
    if (tag.equals("li")) {
      addPiece(
          element.parents().get(0).tagName().equals("ol")
              ? (element.elementSiblingIndex() + 1) + "."
              : "•",
          style);
    }
    followsSpace |= tag.matches("t[dh]|li");
    addContent(element, style);
    if (BLOCKS.contains(tag)) {
      endLine();
    }
  }

  private void addPiece(String piece, ComputedStyle style) {
    String space = style.inherited("white-space");
    if (piece.equals("\n") && space.matches("pre.*|break-spaces")) {
      endLine();
    } else if (piece.isBlank()) {
      followsSpace = true;
    } else {
      boolean mayBreak =
          (followsSpace || Character.isIdeographic(piece.codePointAt(0)))
              && !space.matches("nowrap|pre");
      if (mayBreak && lineWidth + fonts.width(style, " " + piece) > box.width * TOLERANCE) {
        endLine();
      }
      List<Run> line = lines.get(lines.size() - 1);
      String text = followsSpace && !line.isEmpty() ? " " + piece : piece;
      if (line.isEmpty() || !line.get(line.size() - 1).style.equals(style)) {
        line.add(new Run(new StringBuilder(), style));
      }
      line.get(line.size() - 1).text.append(text);
      lineWidth += fonts.width(style, text);
      followsSpace = false;
    }
  }

  private void endLine() {
    lines.add(new ArrayList<>());
    lineWidth = 0;
  }

  private void writeLine(List<Run> line, double top, Element group) {
    ComputedStyle first = line.get(0).style;
    double width =
        line.stream().mapToDouble(run -> fonts.width(run.style, run.text.toString())).sum();
    double share =
        share(flex == null ? first.inherited("text-align") : flex.own("justify-content"));
    double x = box.x + (box.width - width) * share;
    double left = x;
    first
        .color(background)
        .ifPresent(
            color ->
                paint(color, place(group.appendElement("rect"), left, top))
                    .attr("width", CssLength.text(width))
                    .attr("height", CssLength.text(heightOf(line))));
    for (Run run : line) {
      String text = run.text.toString().strip();
      x += run.text.charAt(0) == ' ' ? fonts.width(run.style, " ") : 0;
      Element out =
          place(
              group.appendElement("text"),
              x,
              top + heightOf(line) / 2 + first.fontSize() * (0.35 - riseOf(run.style)));
      paint(run.style.color("currentColor").orElseThrow(), out)
          .attr("text-anchor", "start")
          .appendText(text);
      if (run.style.inherited("text-decoration").matches("underline|line-through")) {
        out.attr("text-decoration", run.style.inherited("text-decoration"));
      }
      fonts.apply(run.style, text, out);
      x += fonts.width(run.style, text);
    }
  }

  /** Adds what a browser's own style sheet says of an element. */
  private ComputedStyle styleOf(Element element, ComputedStyle parent) throws IOException {
    Map<String, List<String>> declared = cascade.declarations(element);
    switch (element.tagName()) {
      case "b", "strong", "th", "h1", "h2", "h3", "h4" ->
          declared.putIfAbsent("font-weight", List.of("bold"));
      case "i", "em" -> declared.putIfAbsent("font-style", List.of("italic"));
      case "u" -> declared.putIfAbsent("text-decoration", List.of("underline"));
      case "s", "del", "strike" -> declared.putIfAbsent("text-decoration", List.of("line-through"));
      case "sup", "sub" -> {
        declared.putIfAbsent("font-size", List.of("smaller"));
        declared.putIfAbsent("vertical-align", List.of(element.tagName()));
      }
      case "code", "pre" -> declared.putIfAbsent("font-family", List.of("monospace"));
      case "font" -> declared.putIfAbsent("font-family", List.of(element.attr("face")));
      default -> {
        // The others look like their parent.
      }
    }
    return new ComputedStyle(parent, declared, problems);
  }

  private static Element place(Element element, double x, double y) {
    return element.attr("x", CssLength.text(x)).attr("y", CssLength.text(y));
  }

  private static Element paint(CssColor color, Element element) {
    return element
        .attr("fill", color.hex())
        .attr("fill-opacity", CssLength.text(color.alpha()))
        .attr("stroke", "none");
  }

  private static double length(ComputedStyle style, String name, double otherwise) {
    return CssLength.pixels(style.own(name), style.fontSize(), Double.NaN).orElse(otherwise);
  }

  private static double riseOf(ComputedStyle style) {
    String alignment = style.inherited("vertical-align");
    return alignment.startsWith("sup") ? 0.35 : alignment.equals("sub") ? -0.2 : 0;
  }

  private static double share(String alignment) {
    return alignment.contains("center") ? 0.5 : alignment.matches(".*(right|end)") ? 1 : 0;
  }

  private static double heightOf(List<Run> line) {
    return line.stream()
        .mapToDouble(
            run -> {
              String height = run.style.inherited("line-height");
              double size = run.style.fontSize();
              return CssLength.pixels(
                      height.matches(CssLength.NUMBER) ? height + "em" : height, size, size)
                  .orElse(size * 1.15);
            })
        .max()
        .orElse(0);
  }
}
