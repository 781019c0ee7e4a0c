package dev.markup.write.book.rtf;

import dev.markup.book.Look;
import dev.markup.book.Page;
import dev.markup.text.Colors;
import dev.markup.write.TextArea;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The tables of fonts, colours, styles and lists. Each entry is added when the body first needs it.
 */
final class Header {
  static final String NORMAL = "Normal";

  private static final Map<Look.Effect, String> EFFECTS =
      Map.of(
          Look.Effect.BOLD,
          "\\b",
          Look.Effect.ITALIC,
          "\\i",
          Look.Effect.SMALL_CAPS,
          "\\scaps",
          Look.Effect.UNDERLINE,
          "\\ul",
          Look.Effect.STRIKETHROUGH,
          "\\strike");

  private final Map<String, Integer> fonts = new LinkedHashMap<>();
  private final Map<String, Integer> colours = new LinkedHashMap<>();
  private final Map<String, Integer> paragraphStyles = new HashMap<>();
  private final Map<String, Integer> characterStyles = new HashMap<>();
  private final Map<String, Integer> lists = new LinkedHashMap<>();
  private final StringBuilder styles = new StringBuilder();
  private final StringBuilder listTable = new StringBuilder();

  Header(Page page) {
    fontOf(Look.NONE);
    paragraphStyle(NORMAL, "\\ql" + type(TextArea.of(page)));
  }

  /** Returns all of an area's look. */
  String type(TextArea area) {
    return "\\f" + fontOf(area.look()) + switches(area.look(), area);
  }

  /** Returns what a look changes, shifts aside, given the area that results. */
  String switches(Look look, TextArea result) {
    StringBuilder rtf = new StringBuilder();
    look.effects().forEach(effect -> rtf.append(EFFECTS.getOrDefault(effect, "")));
    rtf.append(fontOf(look) == 0 ? "" : "\\f" + fontOf(look));
    rtf.append(look.size() == null ? "" : "\\fs" + Math.round(result.size() * 2));
    if (result.look().has(Look.Effect.SPOILER)) {
      return rtf + "\\cf%1$s\\chcbpat%1$s".formatted(colourOf(Look.SPOILER_COLOUR));
    }
    return rtf + (look.colour().isEmpty() ? "" : "\\cf" + colourOf(look.colour()));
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
            + Rtf.escaped(bullet)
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
    colours
        .keySet()
        .forEach(
            colour ->
                rtf.append(
                    "\\red%s\\green%s\\blue%s;"
                        .formatted(Colors.channels(colour).boxed().toArray())));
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
          .append(Rtf.escaped(name.replace(';', ',')))
          .append(isTaken ? " 2" : "")
          .append(";}\n");
      kind.put(name, number);
    }
    return word + kind.get(name);
  }

  private int fontOf(Look look) {
    String font =
        switch (look.family().orElse(Look.Family.SERIF)) {
          case SERIF -> "\\froman Times New Roman";
          case SANS_SERIF -> "\\fswiss Arial";
          case MONOSPACE -> "\\fmodern Courier New";
        };
    boolean isNamed =
        !look.font().isEmpty()
            && !look.has(Look.Effect.MONOSPACE)
            && !look.font().matches("(?i)serif|sans-serif|monospace");
    return fonts.computeIfAbsent(
        isNamed ? "\\fnil " + Rtf.escaped(look.font()) : font, any -> fonts.size());
  }

  private int colourOf(String colour) {
    return colours.computeIfAbsent(colour, any -> colours.size() + 1);
  }
}
