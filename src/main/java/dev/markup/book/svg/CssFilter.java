package dev.markup.book.svg;

import dev.markup.report.Messages;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Converts CSS's filter functions and SVG 2's drop shadow to the filters of SVG 1.1. */
final class CssFilter {
  private CssFilter() {}

  /**
   * Adds the filter of an element's style to {@code defs} and returns its id, if it has functions.
   */
  static Optional<String> define(ComputedStyle style, Element defs, Consumer<String> problems) {
    String value = style.own("filter");
    if (!value.contains("(") || value.startsWith("url(")) {
      return Optional.empty();
    }
    Element filter = defs.appendElement("filter").attr("id", "css-filter-" + defs.childNodeSize());
    filter
        .attr("x", "-25%")
        .attr("y", "-25%")
        .attr("width", "150%")
        .attr("height", "150%")
        .attr("color-interpolation-filters", "sRGB");
    for (String function : CssText.split(value, ' ')) {
      List<String> arguments = CssText.split(CssText.arguments(function), ' ');
      List<String> lengths =
          arguments.stream()
              .flatMap(
                  one ->
                      CssLength.pixels(one, style.fontSize(), Double.NaN).stream()
                          .mapToObj(CssLength::text))
              .toList();
      if (function.startsWith("blur(") && lengths.size() == 1) {
        filter.appendElement("feGaussianBlur").attr("stdDeviation", lengths.get(0));
      } else if (function.startsWith("drop-shadow(") && lengths.size() >= 2) {
        CssColor color =
            Stream.concat(arguments.stream(), Stream.of("currentColor"))
                .flatMap(one -> style.color(one).stream())
                .findFirst()
                .orElseThrow();
        filter
            .appendElement("feDropShadow")
            .attr("dx", lengths.get(0))
            .attr("dy", lengths.get(1))
            .attr("stdDeviation", lengths.size() > 2 ? lengths.get(2) : "0")
            .attr("flood-color", color.hex())
            .attr("flood-opacity", CssLength.text(color.alpha()));
      } else {
        problems.accept("the filter " + Messages.quoted(function));
      }
    }
    return filter.childNodeSize() == 0 ? Optional.empty() : Optional.of(filter.id());
  }

  static void expandDropShadow(Element shadow) {
    String name = "shadow-" + shadow.siblingIndex();
    String input = name + "-input";
    UnaryOperator<String> value = key -> shadow.hasAttr(key) ? shadow.attr(key) : "2";
    Element copy = step(shadow, "feOffset").attr("result", input);
    step(shadow, "feGaussianBlur").attr("stdDeviation", value.apply("stdDeviation"));
    step(shadow, "feOffset")
        .attr("dx", value.apply("dx"))
        .attr("dy", value.apply("dy"))
        .attr("result", name);
    Element flood = step(shadow, "feFlood");
    step(shadow, "feComposite").attr("in2", name).attr("operator", "in");
    for (Attribute attribute : shadow.attributes().asList()) {
      if (attribute.getKey().matches("in|flood-.*")) {
        (attribute.getKey().equals("in") ? copy : flood)
            .attr(attribute.getKey(), attribute.getValue());
      }
      if (!attribute.getKey().equals("result")) {
        shadow.removeAttr(attribute.getKey());
      }
    }
    shadow.tagName("feMerge").appendElement("feMergeNode");
    shadow.appendElement("feMergeNode").attr("in", input);
  }

  private static Element step(Element last, String tag) {
    Element step = last.shallowClone().clearAttributes().tagName(tag);
    last.before(step);
    return step;
  }
}
