package dev.markup.book;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;

/** A random tree in which any tag stands anywhere, and the words that must be published of it. */
final class OddTree {
  static final List<String> TAGS =
      List.of(
          ("p p p h1 h2 h3 h7 pre blockquote hr ol ul li li dl dt dd table thead tbody tr tr th td td section"
                  + " attribution align body i b em strong u s code sub sup br abbr span span link link url email img embed"
                  + " caption note note note_ref link_def metadata toc raw collection item arg book my-tag script tip sidebar epigraph ref index cite bibliography")
              .split(" "));
  private static final List<String> UNPUBLISHED = List.of("comment", "label", "key");
  private static final List<String> NOISE =
      List.of(
          " ",
          " ",
          ", ",
          " \\ ",
          " {",
          "} ",
          " % # $ & _ ^ ~ ",
          " <a> ",
          " [",
          "* ",
          " é—“q” ",
          "\n");
  private static final List<List<String>> SPAN_ATTRIBUTES =
      List.of(
          List.of("bold", "true"),
          List.of("underline", "true"),
          List.of("strikethrough", "true"),
          List.of("spoiler", "true"),
          List.of("color", "teal"),
          List.of("size", "0.8em"),
          List.of("size", "14pt"),
          List.of("font", "Comic Sans MS"),
          List.of("href", "#id1"));

  final List<String> words = new ArrayList<>();
  final Element root;

  private final java.util.Random random;
  private final List<Node> definitions = new ArrayList<>();

  OddTree(long seed, int blocks) {
    random = new java.util.Random(seed);
    List<Node> children = new ArrayList<>();
    for (int i = 0; i < blocks; i++) {
      children.add(element(1 + random.nextInt(5)));
    }
    children.addAll(definitions);
    root = Element.of("body").withChildren(children);
  }

  List<String> missingFrom(String text) {
    return Judges.missingWords(words, text);
  }

  private Node element(int depth) {
    if (random.nextInt(20) == 0) {
      return Element.of(pick(UNPUBLISHED), Text.of("id" + random.nextInt(5)));
    }
    Element element = Element.of(pick(TAGS)).withChildren(children(depth));
    element =
        random.nextInt(8) == 0 ? element.withAttribute("id", "id" + random.nextInt(9)) : element;
    return switch (element.tag()) {
      case "img", "embed" ->
          element
              .withAttribute(
                  "src", pick(List.of("pictures/chart.svg", "pictures/cover.png", "none.png")))
              .withAttribute("width", "20px");
      case "link" ->
          random.nextBoolean()
              ? element
              : element.withAttribute(
                  "href", pick(List.of("https://example.org/a_b?c=%20&d#e", "#id2", "a b.html")));
      case "span" -> withAny(element, pick(SPAN_ATTRIBUTES));
      case "align" ->
          element.withAttribute("to", pick(List.of("left", "right", "center", "justify")));
      case "li" ->
          random.nextBoolean()
              ? element
              : element.withAttribute("value", Integer.toString(random.nextInt(2000) - 5));
      case "note_ref" -> reference(element);
      // Their meaning would take their text out of the book.
      case "metadata", "link_def" ->
          element.withChildren(List.of(Element.of("i").withChildren(element.children())));
      default -> element;
    };
  }

  private static Element withAny(Element element, List<String> attribute) {
    return element.withAttribute(attribute.get(0), attribute.get(1));
  }

  private Element reference(Element element) {
    String name = "n" + definitions.size();
    definitions.add(element.withTag("note_def").withAttribute("name", name));
    Element reference = Element.of("note_ref").withAttribute("name", name);
    return Element.of("span", reference, reference);
  }

  private List<Node> children(int depth) {
    List<Node> children = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      if (depth > 0 && random.nextInt(3) > 0) {
        children.add(element(depth - 1));
      } else {
        // A digit on each side keeps it from being hyphenated.
        words.add("7w" + words.size() + "x7");
        children.add(Text.of(pick(NOISE) + words.get(words.size() - 1) + pick(NOISE)));
      }
    }
    return children;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
