package dev.markup.book.svg;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jsoup.nodes.Element;

/** Gives a shape or a text the position and size that a browser assumes, and SVG 1.1 demands. */
final class Geometry {
  private static final List<String> LENGTHS =
      List.of("x", "y", "width", "height", "r", "rx", "ry", "cx", "cy", "dx", "dy");
  private static final Map<String, List<String>> REQUIRED =
      Map.of(
          "rect",
          List.of("width", "height"),
          "circle",
          List.of("r"),
          "ellipse",
          List.of("rx", "ry"));

  private Geometry() {}

  static void complete(ComputedStyle style, Element out) {
    List<String> required = REQUIRED.getOrDefault(out.tagName(), List.of());
    for (String name : LENGTHS) {
      String value =
          !required.isEmpty() && !style.own(name).isEmpty() ? style.own(name) : out.attr(name);
      OptionalDouble pixels = CssLength.pixels(value, style.fontSize(), Double.NaN);
      if (pixels.isPresent()) {
        out.attr(
            name,
            CssLength.text(
                required.contains(name)
                    ? Math.max(0, pixels.getAsDouble())
                    : pixels.getAsDouble()));
      } else if (!value.matches(".*\\d.*")) {
        out.removeAttr(name);
      }
    }
    if (required.stream().anyMatch(name -> out.attr(name).matches("0?"))) {
      // A browser draws nothing for it, not even its outline.
      out.tagName("g");
    }
    if (out.tagName().equals("marker") && !out.hasAttr("viewBox")) {
      // Without one, JSVG does not scale the marker with the stroke.
      out.attr(
          "viewBox",
          "0 0 "
              + CssLength.text(CssLength.factor(out.attr("markerWidth"), 3))
              + " "
              + CssLength.text(CssLength.factor(out.attr("markerHeight"), 3)));
    } else if (out.tagName().equals("text")) {
      alignBaseline(style, out);
    }
  }

  /** Replaces the {@code baseline-shift} of a finished span with a move there and back. */
  static void shiftBaseline(ComputedStyle style, Element span) {
    String shift = style.own("baseline-shift").replace("super", "0.6em").replace("sub", "-0.5em");
    double rise = CssLength.pixels(shift, style.fontSize(), style.fontSize()).orElse(0);
    if (rise != 0 && span.tagName().equals("tspan") && !span.hasAttr("dy")) {
      span.attr("dy", CssLength.text(-rise))
          .after(new Element("tspan").attr("dy", CssLength.text(rise)).text("\u200b"));
    }
  }

  /** The shares of the font's size are those of common Latin fonts. */
  private static void alignBaseline(ComputedStyle style, Element text) {
    String baseline =
        style.own("alignment-baseline").matches("|auto|baseline")
            ? style.inherited("dominant-baseline")
            : style.own("alignment-baseline");
    double drop =
        switch (baseline) {
          case "middle" -> 0.26;
          case "central" -> 0.35;
          case "mathematical" -> 0.45;
          case "hanging" -> 0.72;
          case "text-before-edge", "before-edge" -> 0.9;
          case "text-after-edge", "after-edge", "ideographic" -> -0.21;
          default -> 0;
        };
    if (drop != 0) {
      text.attr(
          "transform",
          (text.attr("transform") + " translate(0 " + CssLength.text(drop * style.fontSize()) + ")")
              .strip());
    }
  }
}
