package dev.markup.book.svg;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Writes an element's style as the presentation attributes of SVG 1.1. */
final class Presentation {
  private static final Set<String> SHAPES =
      Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

  /** The attribute that takes the alpha of each colour. */
  private static final Map<String, String> OPACITIES =
      Map.of(
          "fill",
          "fill-opacity",
          "stroke",
          "stroke-opacity",
          "stop-color",
          "stop-opacity",
          "flood-color",
          "flood-opacity");

  private static final List<String> COLORS = OPACITIES.keySet().stream().sorted().toList();

  /** Renderers do not know these, or they are written only on text. */
  private static final Pattern SKIPPED = Pattern.compile("display|font-.*|.*baseline.*|.*-opacity");

  private Presentation() {}

  static void write(ComputedStyle style, Element out) {
    for (String name : style.ownNames()) {
      if (ComputedStyle.isProperty(name)
          && !OPACITIES.containsKey(name)
          && !SKIPPED.matcher(name).matches()) {
        write(name, style.own(name), style, out);
      }
    }
    // A plain shape's opacity can be that of its paint, which PDF has without a bitmap.
    boolean isFlat =
        SHAPES.contains(out.tagName())
            && !showsFillThroughStroke(style)
            && Stream.of("marker-start", "marker-mid", "marker-end")
                .allMatch(name -> CssText.reference(style.inherited(name)).isEmpty());
    double opacity = isFlat ? CssLength.factor(style.own("opacity"), 1) : 1;
    if (isFlat || CssLength.factor(style.own("opacity"), 1) >= 1) {
      out.removeAttr("opacity");
    }
    for (String name : COLORS) {
      writePaint(name, name.contains("-") ? 1 : opacity, style, out);
    }
  }

  private static boolean showsFillThroughStroke(ComputedStyle style) {
    return !style.inherited("fill").equals("none")
        && !style.inherited("stroke").matches("|none")
        && CssLength.pixels(style.inherited("stroke-width"), style.fontSize(), Double.NaN).orElse(1)
            > 1;
  }

  /** Reports the properties that change what a browser shows, and are not written. */
  static void reportUnsupported(ComputedStyle style, Element out, Consumer<String> problems) {
    for (String name :
        List.of(
            "mix-blend-mode",
            "text-transform",
            "text-shadow",
            "writing-mode",
            "direction",
            "rotate",
            "scale",
            "translate")) {
      if (!style.own(name).matches("|normal|none|ltr|lr|lr-tb|horizontal-tb")) {
        problems.accept("the property " + name);
      }
    }
    if (style.own("clip-path").matches("(?!url)[a-z]+\\(.*")
        || style.own("transform").matches(".*(turn|rad|%|3d|Z\\().*")) {
      problems.accept("a clip path or a transform in a form that only CSS has");
    } else if (style.own("opacity").equals("0")
        && !(style.own("animation") + style.own("animation-name")).isEmpty()) {
      problems.accept("what an animation fades in");
    } else if (out.tagName().equals("use") && style.declaresVariables()) {
      problems.accept("the variables of a <use>");
    }
  }

  /** Gives a group the paint that it inherits, which JSVG does not pass to a marker's content. */
  static Element withInherited(ComputedStyle style, Element group) {
    for (String name : List.of("fill", "stroke")) {
      String paint = style.inherited(name);
      style
          .color(paint)
          .ifPresent(
              color ->
                  group
                      .attr(name, color.hex())
                      .attr(
                          name + "-opacity",
                          CssLength.text(
                              color.alpha()
                                  * CssLength.factor(style.inherited(name + "-opacity"), 1))));
      if (paint.equals("none") || paint.startsWith("context")) {
        group.attr(name, paint);
      }
    }
    write("stroke-width", style.inherited("stroke-width"), style, group);
    return group;
  }

  private static void write(String name, String value, ComputedStyle style, Element out) {
    String written =
        switch (name) {
          case "color" -> style.color(value).map(CssColor::hex).orElse("");
          case "opacity" -> CssLength.text(CssLength.factor(value, 1));
          case "transform" ->
              value.equals("none")
                  ? ""
                  : value
                      .replaceAll("(?<=[\\d.])(px|deg)", "")
                      .replaceAll("translateX\\(([^()]*)\\)", "translate($1)")
                      .replaceAll("translateY\\(([^()]*)\\)", "translate(0 $1)");
          case "stroke-width", "stroke-dashoffset", "letter-spacing", "word-spacing" ->
              length(value, style);
          case "stroke-dasharray" -> dashes(value, style);
          case "text-anchor" -> value.matches("start|middle|end") ? value : "";
          case "paint-order" ->
              value.matches("(markers )?stroke.*") && !style.inherited("stroke").matches("|none")
                  ? value
                  : "";
          case "transform-origin", "transform-box" ->
              style.own("transform").matches("|none") ? "" : value;
          case "vector-effect" -> value.equals("non-scaling-stroke") ? value : "";
          default ->
              CssText.reference(value)
                  .map(id -> "url(#" + id + ")")
                  .orElse(value.contains("(") ? "" : value);
        };
    if (!written.isEmpty()) {
      out.attr(name, written);
    }
  }

  /** SVG 1.1 has no alpha in a colour, so the opacity that goes with it is multiplied. */
  private static void writePaint(String name, double factor, ComputedStyle style, Element out) {
    String opacity = Objects.requireNonNull(OPACITIES.get(name));
    String own = style.own(name);
    if (!own.isEmpty()) {
      // A definition takes the colour of the place where it is used.
      String plain =
          own.equalsIgnoreCase("currentcolor") && out.closest("defs, symbol") != null
              ? "currentColor"
              : style.color(own).map(CssColor::hex).orElse(own);
      out.attr(
          name,
          CssText.reference(own)
              .map(
                  id ->
                      "url(#"
                          + id
                          + ")"
                          + style
                              .color(own.substring(own.indexOf(')') + 1))
                              .map(spare -> " " + spare.hex())
                              .orElse(""))
              .orElse(own.startsWith("url(") ? "none" : plain));
    }
    double alpha = style.color(style.inherited(name)).map(CssColor::alpha).orElse(1.0);
    // An element that is drawn by "use" must still inherit the opacity if it sets none.
    boolean resets = !own.isEmpty() && style.inheritsAlpha(name);
    if (resets || factor < 1 || !style.own(opacity).isEmpty() || (!own.isEmpty() && alpha < 1)) {
      out.attr(
          opacity,
          CssLength.text(
              CssColor.clamp(factor * alpha * CssLength.factor(style.inherited(opacity), 1), 1)));
    }
  }

  private static String length(String value, ComputedStyle style) {
    OptionalDouble pixels = CssLength.pixels(value, style.fontSize(), Double.NaN);
    return pixels.isPresent()
        ? CssLength.text(pixels.getAsDouble())
        : value.endsWith("%") ? value : "";
  }

  private static String dashes(String value, ComputedStyle style) {
    List<String> lengths =
        Stream.of(value.split("[\\s,]+", -1)).map(one -> length(one, style)).toList();
    return lengths.contains("") || lengths.stream().allMatch("0"::equals)
        ? "none"
        : String.join(" ", lengths);
  }
}
