package dev.markup.book;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random book of long runs of one kind of block, and of blocks that are taller than a page. */
final class CrowdedTree {
  static final List<String> PAPERS = List.of("4x4in", "4x6in", "7x4in", "a5");
  static final int KINDS = 22;

  final List<String> words = new ArrayList<>();
  final Element root;
  private final java.util.Random random;

  /** Each of its runs is of the given kind of block, in some container or in none. */
  CrowdedTree(long seed, int kind, int runs) {
    random = new java.util.Random(seed);
    List<Node> blocks = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      blocks.add(Element.of("p", word()));
      blocks.addAll(contained(run(kind)));
    }
    root = Element.of("body").withChildren(blocks);
  }

  private List<Node> contained(List<Node> blocks) {
    return switch (random.nextInt(9)) {
      case 0 -> List.of(with("blockquote", blocks));
      case 1 -> List.of(Element.of("ol", with("li", blocks)));
      case 2 -> List.of(Element.of("p", word(), with("note", blocks)));
      case 3 ->
          List.of(
              Element.of(
                  "table",
                  Element.of("tr", Element.of("th", word())),
                  Element.of("tr", with("td", blocks))));
      case 4 -> List.of(Element.of("dl", Element.of("dt", word()), with("dd", blocks)));
      default -> blocks;
    };
  }

  private List<Node> run(int kind) {
    return switch (kind) {
      case 0 -> many(() -> Element.of("h" + (2 + random.nextInt(5)), word()));
      case 1 ->
          IntStream.range(2, 50).<Node>mapToObj(level -> Element.of("h" + level, word())).toList();
      case 2 -> many(() -> Element.of("p", word(), Text.of(":")));
      case 3 -> List.of(with("dl", many(() -> Element.of("dt", word()))));
      case 4 -> many(() -> Element.of("section", Text.of("§")));
      case 5 -> List.of(with("ul", many(() -> Element.of("li", Element.of("h3", word())))));
      case 6 -> List.of(with("h2", many(this::sentence)), Element.of("p", word()));
      case 7 -> List.of(Element.of("h1", word()), figure(with("caption", many(this::sentence))));
      case 8 ->
          List.of(Element.of("p", word(), tallPicture(), tallPicture(), tallPicture(), word()));
      case 9 -> List.of(with("pre", many(() -> Text.of(word().text() + "\n"))));
      case 10 -> List.of(with("p", many(() -> Element.of("note", word()))));
      case 11 ->
          List.of(
              with(
                  "p",
                  many(
                      () ->
                          Element.of(
                              random.nextBoolean() ? "b" : "code",
                              Text.of(word().text().strip())))));
      default -> largeBlock(kind);
    };
  }

  private List<Node> largeBlock(int kind) {
    return switch (kind) {
      case 12 ->
          List.of(with("p", many(() -> Element.of("span", word()).withAttribute("size", "60pt"))));
      case 13 ->
          List.of(
              Element.of(
                  "table",
                  with("tr", many(() -> Element.of("th", word()))),
                  with("tr", many(() -> Element.of("td", word())))));
      case 14 -> List.of(table(with("th", many(() -> Element.of("br"))), many(() -> row(word()))));
      case 15 -> List.of(table(Element.of("th", tallPicture(), word()), many(() -> row(word()))));
      case 16 -> List.of(table(Element.of("th", word()), List.of(row(tallPicture()), row(word()))));
      case 17 -> List.of(Element.of("table", with("caption", many(this::sentence)), row(word())));
      case 18 ->
          List.of(
              Element.of("p", tallPicture(), Element.of("note", tallPicture(), word()), word()));
      case 19 -> List.of(Element.of("table", with("thead", many(() -> row(word()))), row(word())));
      case 20 -> List.of(with("p", many(() -> Element.of("note", with("p", many(this::word))))));
      default -> many(() -> Element.of("hr"));
    };
  }

  private static Element table(Element heading, List<Node> rows) {
    return Element.of("table", Element.of("tr", heading), with("tbody", rows));
  }

  private static Element row(Node content) {
    return Element.of("tr", Element.of("td", content));
  }

  private static Element figure(Element caption) {
    return tallPicture().withChildren(List.of(caption));
  }

  private static Element tallPicture() {
    return Element.of("img")
        .withAttribute("src", "pictures/cover.png")
        .withAttribute("height", "2000px");
  }

  private static Element with(String tag, List<Node> children) {
    return Element.of(tag).withChildren(children);
  }

  private List<Node> many(Supplier<Node> one) {
    return Stream.generate(one).limit(15 + random.nextInt(45)).toList();
  }

  private Text sentence() {
    return Text.of(word().text() + "is set in a line ");
  }

  /** A digit on each side keeps it from being hyphenated. */
  private Text word() {
    words.add("7w" + words.size() + "x7");
    return Text.of(words.get(words.size() - 1) + " ");
  }
}
