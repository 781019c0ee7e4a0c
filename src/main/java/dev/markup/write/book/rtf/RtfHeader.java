package dev.markup.write.book.rtf;

import dev.markup.book.model.Attributes;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.Page;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;
import dev.markup.text.Colors;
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
  private final Map<String, Integer> lists = new LinkedHashMap<>();
  private final StringBuilder styles = new StringBuilder();
  private final StringBuilder listTable = new StringBuilder();

  RtfHeader(Page page) {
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
    return "\\f" + fontOf(area.style()) + switches(area.style(), area);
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

  /** Returns the number of the list that all items with this bullet share. */
  int bulletedList(String bullet) {
    return list(
        bullet,
        "\\levelnfc23\\levelstartat1{\\leveltext\\'01"
            + RtfWriter.escaped(bullet)
            + ";}{\\levelnumbers;}");
  }

  /** Returns the number of a new list that counts from a number. */
  int numberedList(int first) {
    return list(
        Integer.toString(lists.size()),
        "\\levelnfc0\\levelstartat" + first + "{\\leveltext\\'02\\'00.;}{\\levelnumbers\\'01;}");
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
    if (!lists.isEmpty()) {
      rtf.append("{\\*\\listtable\n").append(listTable).append("}\n{\\*\\listoverridetable\n");
      lists
          .values()
          .forEach(
              number ->
                  rtf.append(
                      "{\\listoverride\\listid%1$s\\listoverridecount0\\ls%1$s}\n"
                          .formatted(number)));
      rtf.append("}\n");
    }
    return rtf.toString();
  }

  private int list(String key, String level) {
    return lists.computeIfAbsent(
        key,
        any -> {
          int number = lists.size() + 1;
          listTable.append(
              "{\\list\\listtemplateid%1$s\\listsimple{\\listlevel\\leveljc0\\levelfollow0%2$s}{\\listname ;}\\listid%1$s}\n"
                  .formatted(number, level));
          return number;
        });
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
    String font =
        switch (style.family().orElse(TextStyle.Family.SERIF)) {
          case SERIF -> "\\froman Times New Roman";
          case SANS_SERIF -> "\\fswiss Arial";
          case MONOSPACE -> "\\fmodern Courier New";
        };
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
