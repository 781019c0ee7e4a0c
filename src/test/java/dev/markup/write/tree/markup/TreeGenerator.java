package dev.markup.write.tree.markup;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes random trees that Markup can mostly express. */
final class TreeGenerator {
  private static final String[] TAGS =
      "p p p p h1 h2 blockquote ul ol li li dl dt dd pre section link key link_def url note note i aside"
          .split(" ");
  private static final String[] WORDS =
      "W W W W - - # * ** % % ## ##. § -*- \\ { } [ ] | < > <W> ` é 🦉".split(" ");
  private static final String[] EDITION_2_WORDS =
      "$ $ $5 5 $$ ``` | --- :-: \" , = (+ +) == ~ TODO: <<<".split(" ");
  private final boolean isEdition2;
  private final Random random;
  private final boolean isIrregular;
  private int wordCount;

  TreeGenerator(Random random, boolean isEdition2) {
    this.isEdition2 = isEdition2;
    this.random = random;
    this.isIrregular = random.nextBoolean();
  }

  Element body() {
    return element("body", 4);
  }

  String words(int max) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(max); i >= 0; i--) {
      text.append(
          pick(isEdition2 && random.nextInt(3) == 0 ? EDITION_2_WORDS : WORDS)
              .replace("W", "W" + wordCount++ + "w"));
      text.append(i == 0 && !isIrregular ? "" : pick(" ", " ", " ", " ", "", "  "));
    }
    return text.toString();
  }

  private Element element(String tag, int depth) {
    if (tag.equals("table")) {
      return table(depth);
    }
    List<Node> children = new ArrayList<>();
    int count =
        tag.equals("link_def")
            ? 2
            : depth < 0 ? 1 : random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      String child =
          depth < 0 ? "" : isIrregular && random.nextInt(8) == 0 ? pick(TAGS) : usualChild(tag, i);
      children.add(
          child.isEmpty() || (isIrregular && random.nextInt(20) == 0)
              ? text(tag)
              : element(child, depth - 1));
    }
    return withAttributes(Element.of(tag).withChildren(children));
  }

  private Element withAttributes(Element element) {
    String tag = element.tag();
    if (isEdition2 && !tag.equals("body") && random.nextInt(tag.equals("math") ? 2 : 10) == 0) {
      return tag.equals("math")
          ? element.withAttribute("display", "block")
          : element.withAttribute(
              pick("language", "id", "a:b"), pick("true", "", "c", words(3), "\t\n"));
    }
    return element;
  }

  private Element table(int depth) {
    boolean hasHead = random.nextBoolean();
    List<String> alignments =
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(column -> hasHead ? pick("", "", "left", "center", "right") : "")
            .toList();
    List<Node> groups = new ArrayList<>();
    if (hasHead) {
      groups.add(Element.of("thead", row("th", alignments, depth)));
    }
    groups.add(Element.of("tbody", row("td", alignments, depth), row("td", alignments, depth)));
    return Element.of("table").withChildren(groups);
  }

  private Element row(String tag, List<String> alignments, int depth) {
    List<Node> cells = new ArrayList<>();
    for (String alignment : alignments) {
      Element cell =
          random.nextInt(6) == 0
              ? element(tag, Math.min(depth, 1))
              : Element.of(tag, Text.of(words(2).strip()));
      cells.add(alignment.isEmpty() ? cell : cell.withAttribute("align", alignment));
    }
    return Element.of("tr").withChildren(cells);
  }

  /** Returns a tag, or an empty string for text. */
  private String usualChild(String parent, int index) {
    if (isEdition2 && random.nextInt(4) == 0) {
      switch (parent) {
        case "body", "li", "note" -> {
          return pick("table", "math", "pre", "todo", "page-break");
        }
        case "p", "i", "link", "td", "h2", "ins", "mark" -> {
          return pick("code", "math", "ins", "mark", "nbsp");
        }
        default -> {}
      }
    }
    return switch (parent) {
      case "ul", "ol" -> "li";
      case "dl" -> index % 2 == 0 ? "dt" : pick("dd", "dd", "dt");
      case "link_def" -> index == 0 ? "link" : "url";
      case "pre", "url", "section", "code", "math" -> "";
      case "body", "blockquote", "li", "dd", "note", "aside" ->
          pick(
              "p",
              "p",
              "p",
              "h2",
              "blockquote",
              "ul",
              "ol",
              "dl",
              "pre",
              "section",
              "link_def",
              "aside");
      default -> pick("", "", "", "", "i", "link", "key", "note", "aside");
    };
  }

  private Text text(String parent) {
    if (parent.equals("section") || random.nextInt(15) == 0) {
      return Text.of("§");
    }
    String odd =
        isIrregular
            ? pick("\n", "\n\n", " ", "\n ", "\t", "\r", "\f", "\u00a0", "\ufeff", "\0")
            : "\n";
    return Text.of(
        random.nextInt(4) > 0
            ? words(5)
            : pick("", words(3)) + odd + pick(isIrregular ? "" : "a", words(3)));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
