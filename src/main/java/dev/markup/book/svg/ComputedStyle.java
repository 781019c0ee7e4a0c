package dev.markup.book.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The CSS properties of one element, with its variables resolved. */
final class ComputedStyle {
  private static final Set<String> PROPERTIES =
      Set.of(
          """
          alignment-baseline baseline-shift clip-path clip-rule color color-interpolation-filters \
          display dominant-baseline fill fill-opacity fill-rule filter flood-color flood-opacity \
          font-family font-size font-style font-weight letter-spacing marker-end marker-mid \
          marker-start mask mask-type opacity overflow paint-order stop-color stop-opacity stroke \
          stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit \
          stroke-opacity stroke-width text-anchor text-decoration transform transform-box \
          transform-origin vector-effect visibility word-spacing"""
              .split(" "));
  private static final Set<String> COLORS =
      Set.of("color", "fill", "stroke", "stop-color", "flood-color", "background-color");
  private static final Pattern OTHER_PAINT =
      Pattern.compile("(?i)none|currentcolor|context-(fill|stroke)|url\\(.*");
  private static final Pattern UNSUPPORTED =
      Pattern.compile("(?i)(color|color-mix|hwb|(ok)?l(ab|ch)|calc)\\(.*");
  private static final Map<String, Double> NAMED_SIZES =
      Map.of(
          "xx-small",
          9.0,
          "x-small",
          10.0,
          "small",
          13.0,
          "medium",
          16.0,
          "large",
          18.0,
          "x-large",
          24.0,
          "xx-large",
          32.0);

  /** Variables that repeat each other can grow without end. */
  private static final int MAX_SUBSTITUTIONS = 64;

  private final @Nullable ComputedStyle parent;
  private final Map<String, List<String>> declared;
  private final Map<String, String> own = new LinkedHashMap<>();
  private final double fontSize;

  /** {@code problems} takes each thing that a browser would draw and this program cannot. */
  ComputedStyle(
      @Nullable ComputedStyle parent,
      Map<String, List<String>> declared,
      Consumer<String> problems) {
    this.parent = parent;
    this.declared = declared;
    declared.forEach(
        (name, values) -> {
          if (!name.startsWith("--")) {
            values.forEach(value -> declare(name, substituted(value), problems));
          }
        });
    double outer = parent == null ? CssLength.DEFAULT_FONT_SIZE : parent.fontSize;
    String size = own("font-size").replace("smaller", "83%").replace("larger", "120%");
    this.fontSize =
        Math.abs(
            CssLength.pixels(size, outer, outer).orElse(NAMED_SIZES.getOrDefault(size, outer)));
  }

  /** Returns whether an attribute with this name sets a property. */
  static boolean isProperty(String name) {
    return PROPERTIES.contains(name);
  }

  Set<String> ownNames() {
    return own.keySet();
  }

  /** Returns the element's own value, or an empty string. */
  String own(String name) {
    return own.getOrDefault(name, "");
  }

  /**
   * Returns the value of the element or of its nearest ancestor that has one, or an empty string.
   */
  String inherited(String name) {
    return own.containsKey(name) || parent == null ? own(name) : parent.inherited(name);
  }

  /** Returns whether the colour that the element would inherit for a property is translucent. */
  boolean inheritsAlpha(String name) {
    return parent != null
        && color(parent.inherited(name)).filter(color -> color.alpha() < 1).isPresent();
  }

  boolean declaresVariables() {
    return declared.keySet().stream().anyMatch(name -> name.startsWith("--"));
  }

  double fontSize() {
    return fontSize;
  }

  boolean isBold() {
    return inherited("font-weight").matches("bold(er)?|[6-9]\\d\\d");
  }

  boolean isItalic() {
    return inherited("font-style").matches("italic|oblique.*");
  }

  /** Reads a colour, which may be {@code currentColor}. */
  Optional<CssColor> color(String value) {
    return value.equalsIgnoreCase("currentcolor")
        ? CssColor.parse(inherited("color")).or(() -> CssColor.parse("black"))
        : CssColor.parse(value);
  }

  /** A value that is not valid leaves the one before it, as in a browser. */
  private void declare(String name, String value, Consumer<String> problems) {
    if (value.matches("inherit|unset|initial|revert")) {
      own.remove(name);
    } else if (isProperty(name) && UNSUPPORTED.matcher(value).matches()) {
      problems.accept("the function " + value.substring(0, value.indexOf('(')) + "()");
      if (COLORS.contains(name)) {
        own.putIfAbsent(name, "silver");
      }
    } else if (COLORS.contains(name)
        ? OTHER_PAINT.matcher(value).matches() || CssColor.parse(value).isPresent()
        : !value.isEmpty()) {
      own.put(name, value);
    }
  }

  private String substituted(String value) {
    String result = value;
    for (int count = 0; result.contains("var("); count++) {
      int start = result.indexOf("var(");
      int end = CssText.after(result, start + "var".length());
      String[] nameAndDefault = CssText.arguments(result.substring(start, end)).split(",", 2);
      String found = variable(nameAndDefault[0].strip());
      if (count == MAX_SUBSTITUTIONS || (found == null && nameAndDefault.length == 1)) {
        return "unset";
      }
      result =
          result.substring(0, start)
              + (found == null ? nameAndDefault[1].strip() : found)
              + result.substring(end);
    }
    return result;
  }

  private @Nullable String variable(String name) {
    List<String> values = declared.get(name);
    return values != null
        ? values.get(values.size() - 1)
        : parent == null ? null : parent.variable(name);
  }
}
