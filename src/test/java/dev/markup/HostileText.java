package dev.markup;

import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Seeded text and trees that try to get something into a page. */
final class HostileText {
  private static final List<String> URLS =
      List.of(
          "https://example.org/a.png",
          "//example.org/a",
          "/logout",
          "pom.xml",
          "#top",
          "#x",
          "javascript:x()",
          " JaVa\tScript:x()",
          "data:image/png;base64,AAAA",
          "steam://run",
          "a\" onload=\"x");
  private static final List<String> ATTRIBUTES =
      List.of(
          "id",
          "class",
          "style",
          "data-x",
          "onclick",
          "href",
          "src",
          "title",
          "lang",
          "dir",
          "color",
          "font",
          "size",
          "bold",
          "spoiler",
          "width",
          "float",
          "type",
          "format",
          "language",
          "numbers",
          "mark",
          "align",
          "to",
          "name",
          "display",
          "label",
          "markup:alias",
          "colspan");
  private static final List<String> VALUES =
      Stream.concat(
              URLS.stream(),
              Stream.of(
                  "x",
                  "a b",
                  "html",
                  "red",
                  "2em",
                  "50%",
                  "left",
                  "video",
                  "true",
                  "2",
                  "block",
                  "warning",
                  "markup-box"))
          .toList();

  /** Each language takes what it knows of these, and reads the rest as text. */
  private static final List<String> PIECES =
      List.of(
          "W",
          " W ",
          "\n",
          "\n\n",
          "\n\n* ",
          "\n\n# ",
          "\n\n- ",
          "\n\n> ",
          "}",
          "]",
          "\\admin{",
          "\\warning{",
          "\\img{U}",
          "\\url{U}",
          "\\note{",
          "\\raw[format=html]{<script>",
          "\\span[color=red, class=V, A=V]{",
          "\\span[A=\"V\"]{",
          "\\link[href=\"U\"]{",
          "\n\n[W] <U>\n\n",
          "[U]",
          "\n\n## include pom.xml ##.\n\n",
          "\n\n## tip[A=V]\n\n",
          "\n\n##.\n\n",
          "$\\href{U}{x}$",
          "\n\n```V [numbers]\nW\n```\n\n",
          "\n\n| W | W |\n|:-:|--:|\n| W | W |\n\n",
          "[W](U)",
          "![W](U)",
          "<U>",
          "{#V .V A=V}",
          "[^1]",
          "\n\n[^1]: ",
          "<b A=\"V\">",
          "<a href=\"U\" A=\"V\">",
          "<img src=\"U\" A=\"V\">",
          "\n\n<div A=\"V\">",
          "</div>\n\n",
          "<script>",
          "<style>",
          "<iframe src=\"U\">",
          "<video src=\"U\">",
          "<svg onload=x>",
          "\n\n- [x] ",
          "''W''(U)",
          "''W''(in red, size 2, font V, bold, spoiler)",
          "\n\n[ image U, width 50%, float left, caption W ]\n\n",
          "\n\n[ video U, autoplay ]\n\n",
          "\n\n! raw html <script>\n\n",
          "\n\n! label V\n\n",
          "\n\n! include pom.xml\n\n",
          "\n\n|> ");

  private final Random random = new Random(27);

  String prose() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(25); i >= 0; i--) {
      text.append(
          Pattern.compile("[UVA]")
              .matcher(any(PIECES))
              .replaceAll(
                  slot ->
                      Matcher.quoteReplacement(
                          any(Map.of("U", URLS, "V", VALUES, "A", ATTRIBUTES).get(slot.group())))));
    }
    return text.toString();
  }

  Node node(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return Text.of(any(VALUES));
    }
    List<String> tags =
        Stream.concat(
                Tags.names().stream().sorted(),
                Stream.of("admin", "warning", "script", "markup-box", "ref", "index"))
            .toList();
    Element element = Element.of(any(tags), node(depth - 1), node(depth - 1));
    for (int i = random.nextInt(5); i > 0; i--) {
      element = element.withAttribute(any(ATTRIBUTES), any(VALUES));
    }
    return element;
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
