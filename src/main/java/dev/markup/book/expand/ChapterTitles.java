package dev.markup.book.expand;

import dev.markup.options.BookOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** In a book of several files, a title in front matter can be its chapter's and not the book's. */
final class ChapterTitles {
  private ChapterTitles() {}

  /** That is so if the configuration names the book, or if more than one file has a title. */
  static List<InputBlocks> apply(List<InputBlocks> inputs, BookOptions options) {
    if (inputs.size() < 2) {
      return inputs;
    }
    long titled = inputs.stream().filter(input -> titleOf(input).isPresent()).count();
    boolean areChapters = titled > 1 || options.metadata().containsKey("title");
    return areChapters ? inputs.stream().map(ChapterTitles::withHeading).toList() : inputs;
  }

  /** A chapter that starts with a heading of its own keeps that. */
  private static InputBlocks withHeading(InputBlocks input) {
    Optional<Element> title = titleOf(input);
    if (title.isEmpty()) {
      return input;
    }
    List<Node> blocks = Nodes.without(input.blocks(), title);
    Node first =
        blocks.stream().filter(block -> !Nodes.is(block, "meta")).findFirst().orElse(title.get());
    if (!Nodes.is(first, "h1")) {
      blocks.add(0, new Element("h1", Map.of(), title.get().children(), title.get().range()));
    } else if (!first.text().equals(title.get().text())) {
      blocks.add(0, title.get().withAttribute("name", "chapter title"));
    }
    return input.withBlocks(blocks);
  }

  private static Optional<Element> titleOf(InputBlocks input) {
    return input.blocks().stream()
        .takeWhile(block -> Nodes.is(block, "meta"))
        .map(Element.class::cast)
        .filter(
            meta ->
                MetadataReader.isFrontMatter(meta)
                    && meta.attribute("name").orElse("").equals("title"))
        .findFirst();
  }
}
