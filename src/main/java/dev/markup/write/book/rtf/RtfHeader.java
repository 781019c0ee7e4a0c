package dev.markup.write.book.rtf;

import dev.markup.book.model.Attributes;
import dev.markup.book.style.Frame;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.BoxLayout;
import dev.markup.layout.Page;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;
import dev.markup.text.Colors;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The tables of fonts, colours, styles and lists. Each entry is added when the body first needs it.
 */
final class RtfHeader {
  static final String NORMAL = "Normal";

  private static final Map<Effect, String> EFFECTS =
      Map.of(
          Effect.BOLD,
          "\\b",
          Effect.ITALIC,
          "\\i",
          Effect.SMALL_CAPS,
          "\\scaps",
          Effect.UNDERLINE,
          "\\ul",
          Effect.STRIKETHROUGH,
          "\\strike");

  private final Map<String, Integer> fonts = new LinkedHashMap<>();
  private final Map<String, Integer> colors = new LinkedHashMap<>();
  private final Map<String, Integer> paragraphStyles = new HashMap<>();
  private final Map<String, Integer> characterStyles = new HashMap<>();
  private final RtfLists lists = new RtfLists();

  private final RtfLanguage language;
  private final Map<TextStyle.Family, String> families = new EnumMap<>(TextStyle.Family.class);
  private final StringBuilder styles = new StringBuilder();

  RtfHeader(Page page, RtfLanguage language) {

    this.language = language;
    for (TextStyle.Family family : TextStyle.Family.values()) {
      families.put(family, RtfWriter.escaped(page.theme().typeface(family).family()));
    }
    fontOf(TextStyle.NONE);
    paragraphStyle(NORMAL, "\\ql" + fontFormat(TextArea.of(page)));
  }

  /** Returns the name of a node's configured style, or else a standard one. */
  static String styleName(Attributes attributes, String standard) {
    Style configured = attributes.style();
    return configured == null ? standard : configured.name();
  }

  /** Returns the control words for an area's whole style. */
  String fontFormat(TextArea area) {
    return "\\f" + fontOf(area.style()) + switches(area.style(), area) + language.ofText(area);
  }

  /** Returns the control words that give the font to text from right to left. */
  String associatedFormat(TextArea area) {
    TextStyle style = area.style();
    return "\\af"
        + fontOf(style)
        + "\\afs"
        + Math.round(area.size() * 2)
        + (style.has(Effect.BOLD) ? "\\ab" : "")
        + (style.has(Effect.ITALIC) ? "\\ai" : "");
  }

  /**
   * Returns the control words of a paragraph's border on one side, or none if it has no colour.
   * Lengths are in points.
   */
  String border(String side, String color, double width, double gap) {
    return color.isEmpty()
        ? ""
        : "\\brdr%s\\brdrs\\brdrw%s\\brsp%s\\brdrcf%s"
            .formatted(side, RtfWriter.twips(width), RtfWriter.twips(gap), colorOf(color));
  }

  /**
   * A background reaches past the text only as far as a border does, so it has one of its own
   * colour.
   */
  String frame(Frame frame, double padding) {
    String back = frame.background();
    return border("t", back, 0.5, padding * 0.7)
        + border(
            "l",
            frame.border().isEmpty() ? back : frame.border(),
            BoxLayout.BAR_WIDTH,
            Math.max(0, padding - BoxLayout.BAR_WIDTH))
        + border("b", back, 0.5, padding * 0.7)
        + border("r", back, 0.5, padding)
        + (back.isEmpty() ? "" : "\\cbpat" + colorOf(back));
  }

  String shading(String color) {
    return "\\chcbpat" + colorOf(color);
  }

  RtfLists lists() {
    return lists;
  }

  RtfLanguage language() {
    return language;
  }

  /** Returns what a style changes, shifts aside, given the area that results. */
  String switches(TextStyle style, TextArea result) {
    StringBuilder rtf = new StringBuilder();
    style.effects().forEach(effect -> rtf.append(EFFECTS.getOrDefault(effect, "")));
    rtf.append(fontOf(style) == 0 ? "" : "\\f" + fontOf(style));
    rtf.append(style.size() == null ? "" : "\\fs" + Math.round(result.size() * 2));
    if (result.style().has(Effect.SPOILER)) {
      return rtf
          + "\\cf%1$s\\chcbpat%1$s"
              .formatted(colorOf(result.page().theme().color("spoiler.color")));
    }
    return rtf + (style.color().isEmpty() ? "" : "\\cf" + colorOf(style.color()));
  }

  /** Returns the control word of a paragraph style, which gets the format of its first use. */
  String paragraphStyle(String name, String format) {
    return style(
        "\\s",
        paragraphStyles,
        name,
        number -> "{\\s" + number + format + (number == 0 ? " " : "\\sbasedon0\\snext0 "));
  }

  String characterStyle(String name, String format) {
    return style(
        "\\cs", characterStyles, name, number -> "{\\*\\cs" + number + "\\additive" + format + " ");
  }

  String print() {
    StringBuilder rtf = new StringBuilder("{\\fonttbl");
    fonts.forEach((font, number) -> rtf.append("{\\f").append(number).append(font).append(";}"));
    rtf.append("}\n{\\colortbl;");
    colors
        .keySet()
        .forEach(
            color ->
                rtf.append(
                    "\\red%s\\green%s\\blue%s;"
                        .formatted(Colors.channels(color).boxed().toArray())));
    rtf.append("}\n{\\stylesheet\n").append(styles).append("}\n");
    return rtf.append(lists.print()).toString();
  }

  /** Both kinds of style share their numbers, and cannot share a name. */
  private String style(
      String word,
      Map<String, Integer> kind,
      String name,
      java.util.function.IntFunction<String> opener) {
    if (!kind.containsKey(name)) {
      int number = paragraphStyles.size() + characterStyles.size();
      boolean isTaken = paragraphStyles.containsKey(name) || characterStyles.containsKey(name);
      styles
          .append(opener.apply(number))
          .append(RtfWriter.escaped(name.replace(';', ',')))
          .append(isTaken ? " 2" : "")
          .append(";}\n");
      kind.put(name, number);
    }
    return word + kind.get(name);
  }

  private int fontOf(TextStyle style) {
    TextStyle.Family family = style.family().orElse(TextStyle.Family.SERIF);
    String font =
        switch (family) {
              case SERIF -> "\\froman ";
              case SANS_SERIF -> "\\fswiss ";
              case MONOSPACE -> "\\fmodern ";
            }
            + families.get(family);
    boolean isNamed =
        !style.font().isEmpty()
            && !style.has(Effect.MONOSPACE)
            && !style.font().matches("(?i)serif|sans-serif|monospace");
    return fonts.computeIfAbsent(
        isNamed ? "\\fnil " + RtfWriter.escaped(style.font()) : font, any -> fonts.size());
  }

  private int colorOf(String color) {
    return colors.computeIfAbsent(color, any -> colors.size() + 1);
  }
}
