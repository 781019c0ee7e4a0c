package dev.markup.book.math;

import dev.markup.book.style.Length;
import dev.markup.report.Messages;
import dev.markup.text.Colors;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/** The MathML that MathJax wrote, adapted to browsers that have only MathML Core. */
final class MathMl {
  /** Any other attribute is dropped, so none can link or style. */
  private static final Pattern KEPT =
      Pattern.compile(
          "xmlns|display(style)?|math(variant|color|background|size)|scriptlevel|accent(under)?|stretchy|symmetric|fence|separator|form|largeop"
              + "|movablelimits|(min|max)size|[lr]space|width|height|depth|voffset|linethickness|notation|frame(spacing)?"
              + "|(column|row)(align|spacing|lines|span)|align");

  private static final String STRIKE =
      "linear-gradient(to %s, transparent 48%%, currentColor 48%% 52%%, transparent 52%%)";

  private static final Pattern COLOR = Pattern.compile(" math(?:color|background)=\"([^\"]*)");

  private final String xml;

  MathMl(String xml) throws BadFormulaException {
    this.xml = xml;
    for (Matcher color = COLOR.matcher(xml); color.find(); ) {
      if (Colors.parse(color.group(1)).isEmpty()) {
        throw new BadFormulaException(
            Messages.shown(color.group(1)) + " is not a colour", "use a name from CSS");
      }
    }
  }

  /** Most formats never need this. */
  private Element parse() {
    Document document = Jsoup.parse(xml, "", Parser.xmlParser());
    document.outputSettings().prettyPrint(false).escapeMode(Entities.EscapeMode.xhtml);
    return document.child(0);
  }

  /** Returns the symbols in a row, such as {@code a^2/(b+1)}. */
  String text() {
    return textOf(parse()).replaceAll("[\\u2061-\\u2064]", " ");
  }

  String forBrowsers(String description) {
    Element root = parse();
    root.select(
            "mo[data-mjx-texclass=ORD], [data-mjx-texclass=ORD] > mo:matchesOwn(^[|/‖∥]$):only-child")
        .attr("lspace", "0em")
        .attr("rspace", "0em");
    List<Element> functions =
        root.select("mi:matchesOwn(..):not([mathvariant]), mi[data-mjx-texclass=OP]");
    for (Element element : root.getAllElements()) {
      element.attributes().asList().stream()
          .map(Attribute::getKey)
          .filter(name -> !KEPT.matcher(name).matches())
          .forEach(element::removeAttr);
    }
    functions.forEach(MathMl::spaceFunction);
    for (Element element : root.getAllElements()) {
      switch (element.tagName()) {
        case "mi", "mn", "mo", "mtext" -> adaptToken(element);
        case "msup" -> adaptPrime(element);
        case "mtable" -> adaptTable(element);
        case "menclose" -> adaptEnclosure(element);
        case "mover", "munder" -> adaptAccent(element);
        default -> {}
      }
    }
    return root.attr("alttext", description).outerHtml();
  }

  private static String textOf(Element element) {
    if (element.childrenSize() == 0) {
      return element.wholeText();
    }
    List<String> parts = element.children().stream().map(MathMl::textOf).toList();
    List<String> signs =
        switch (element.tagName()) {
          case "mfrac" -> List.of("/");
          case "msup" -> List.of("^");
          case "msub", "munder" -> List.of("_");
          case "msubsup", "munderover" -> List.of("_", "^");
          default -> List.of();
        };
    if (signs.size() + 1 == parts.size() && !signs.isEmpty()) {
      return IntStream.range(0, parts.size())
          .mapToObj(
              i ->
                  i > 0
                      ? signs.get(i - 1) + grouped(parts.get(i))
                      : signs.contains("/") ? grouped(parts.get(0)) : parts.get(0))
          .collect(Collectors.joining());
    }
    String row =
        String.join(
            element.tagName().equals("mtable") ? "; " : element.tagName().equals("mtr") ? " " : "",
            parts);
    return element.tagName().equals("msqrt")
        ? "√" + grouped(row)
        : element.tagName().equals("mphantom") ? "" : row;
  }

  private static String grouped(String text) {
    return text.matches("\\d+|.?") ? text : "(" + text + ")";
  }

  private static void adaptToken(Element token) {
    if (token.attr("stretchy").equals("false")
        && token.wholeText().equals("|")
        && !token.hasAttr("lspace")) {
      token.attr("lspace", "0em").attr("rspace", "0em");
    }
    String variant = token.attr("mathvariant");
    if (token.childrenSize() > 0) {
      return;
    }
    if (token.tagName().equals("mtext")) {
      style(token, variant.contains("bold") ? "font-weight: bold" : "");
      style(token, variant.contains("italic") ? "font-style: italic" : "");
      style(token, variant.equals("monospace") ? "font-family: monospace" : "");
    } else if (!variant.isEmpty() && !variant.equals("normal")) {
      token.text(MathLetters.of(token.wholeText(), variant)).attr("mathvariant", "normal");
    }
  }

  /** A browser sets no space around a name such as {@code log}. */
  private static void spaceFunction(Element name) {
    Element outer = name.parent();
    Element whole =
        outer != null
                && outer.tagName().matches("msu[bp]|msubsup")
                && name.elementSiblingIndex() == 0
            ? outer
            : name;
    Element before = whole.previousElementSibling();
    Element after =
        whole.nextElementSiblings().stream()
            .filter(next -> !next.wholeText().equals("\u2061"))
            .findFirst()
            .orElse(null);
    style(
        whole,
        before != null && !before.wholeText().matches("(?s)[^\\w)]?")
            ? "margin-left: 0.167em"
            : "");
    style(whole, after != null && !after.tagName().equals("mo") ? "margin-right: 0.167em" : "");
  }

  /** The glyph of a prime is raised already. */
  private static void adaptPrime(Element power) {
    Element exponent = power.child(power.childrenSize() - 1);
    if (exponent.wholeText().matches("[′″‴]")) {
      power.tagName("mrow");
      exponent.select("mo").attr("lspace", "0em").attr("rspace", "0em");
    }
  }

  /** A browser would set an accent small and high, and stretches only the combining ones. */
  private static void adaptAccent(Element pair) {
    Element accent = pair.child(pair.childrenSize() - 1);
    boolean isOver = pair.tagName().equals("mover");
    boolean isNarrow = accent.attr("stretchy").equals("false");
    if (accent.wholeText().equals("―") && accent.attr("accent").equals("true")) {
      accent.remove();
      rule(pair.tagName("mrow"), isOver ? "top" : "bottom", "solid");
      style(pair, isOver ? "padding-top: 0.12em" : "padding-bottom: 0.12em");
    } else if (isOver
        && accent.tagName().equals("mo")
        && accent.wholeText().matches(isNarrow ? "." : "[\\^~]")) {
      pair.attr("accent", "true");
      accent.text(
          isNarrow
              ? accent.wholeText()
              : accent.wholeText().replace('^', '\u0302').replace('~', '\u0303'));
      style(accent, accent.wholeText().equals("→") ? "font-size: 60%" : "");
    }
  }

  private static void adaptTable(Element table) {
    style(
        table,
        table.attr("frame").matches("solid|dashed") ? "border: 1px " + table.attr("frame") : "");
    for (Element row : table.children()) {
      for (Element cell : row.children()) {
        int column = cell.elementSiblingIndex();
        String side =
            cell.hasAttr("columnalign")
                ? cell.attr("columnalign")
                : item(table, "columnalign", column);
        style(
            cell,
            side.matches("left|right")
                ? "text-align: %1$s; text-align: -webkit-%1$s".formatted(side)
                : "");
        style(
            cell,
            "padding: 0.15em "
                + halfGap(table, column, column + 1 < row.childrenSize())
                + " 0.15em "
                + halfGap(table, column - 1, column > 0));
        rule(cell, "left", column > 0 ? item(table, "columnlines", column - 1) : "");
        rule(
            cell,
            "top",
            row.elementSiblingIndex() > 0
                ? item(table, "rowlines", row.elementSiblingIndex() - 1)
                : "");
      }
    }
  }

  private static String halfGap(Element table, int index, boolean exists) {
    String gap = exists ? item(table, "columnspacing", index) : "0em";
    return Length.decimal(
            gap.matches("\\d{0,3}\\.?\\d{1,9}em")
                ? Double.parseDouble(gap.replace("em", "")) / 2
                : 0.4)
        + "em";
  }

  private static void rule(Element cell, String side, String line) {
    style(cell, line.matches("solid|dashed") ? "border-" + side + ": 1px " + line : "");
  }

  /** The last value of a list stands for all that follow. */
  private static String item(Element table, String name, int index) {
    String[] values = table.attr(name).strip().split(" +", -1);
    return values[Math.min(index, values.length - 1)];
  }

  private static void adaptEnclosure(Element enclosure) {
    List<String> strikes = new ArrayList<>();
    for (String notation : enclosure.attr("notation").split(" ", -1)) {
      switch (notation) {
        case "box" -> style(enclosure, "border: 1px solid; padding: 0.2em");
        case "top", "bottom", "left", "right" -> rule(enclosure, notation, "solid");
        case "updiagonalstrike" -> strikes.add(STRIKE.formatted("bottom right"));
        case "downdiagonalstrike" -> strikes.add(STRIKE.formatted("top right"));
        default -> {}
      }
    }
    style(enclosure, strikes.isEmpty() ? "" : "background: " + String.join(", ", strikes));
    enclosure.tagName("mrow").removeAttr("notation");
  }

  private static void style(Element element, String declaration) {
    if (!declaration.isEmpty()) {
      element.attr(
          "style",
          element.hasAttr("style") ? element.attr("style") + "; " + declaration : declaration);
    }
  }
}
