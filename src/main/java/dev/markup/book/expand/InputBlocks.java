package dev.markup.book.expand;

import dev.markup.book.model.Matter;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The top-level blocks of one input. */
public record InputBlocks(String file, List<Node> blocks, Matter matter) {
  /**
   * Splits a document into its inputs. A block that a program made stays with the one before it.
   */
  public static List<InputBlocks> split(Element root) {
    List<InputBlocks> inputs = new ArrayList<>();
    InputBlocks current = null;
    for (Node block : root.tag().equals(Element.BODY) ? root.children() : List.<Node>of(root)) {
      String file = block.range().input();
      if (current == null
          || (!file.isEmpty() && !current.file.isEmpty() && !file.equals(current.file))) {
        current = new InputBlocks(file, new ArrayList<>(), Matter.MAIN);
        inputs.add(current);
      } else if (current.file.isEmpty() && !file.isEmpty()) {
        current = new InputBlocks(file, current.blocks, Matter.MAIN);
        inputs.set(inputs.size() - 1, current);
      }
      current.blocks.add(block);
    }
    return inputs;
  }

  /** Returns whether a block is a top-level heading, or a section that starts with one. */
  public static boolean startsChapter(Node block) {
    if (!(block instanceof Element element)) {
      return false;
    }
    TagSpec spec = Tags.of(element.tag());
    boolean isSection = spec.kind() == TagKind.GROUP || spec.kind() == TagKind.LOGICAL;
    return (isSection && !element.children().isEmpty())
        ? startsChapter(element.children().get(0))
        : spec.level() == 1;
  }

  InputBlocks withBlocks(List<Node> others) {
    return new InputBlocks(file, others, matter);
  }

  /**
   * Returns this input with the epigraphs above each chapter's heading moved below it, and so into
   * that chapter.
   */
  InputBlocks withEpigraphsInChapters() {
    List<Node> moved = new ArrayList<>(blocks);
    for (int i = 1; i < moved.size(); i++) {
      for (int at = i;
          at > 0
              && Nodes.is(moved.get(at), "h1")
              && Nodes.is(moved.get(at - 1), "epigraph")
              && !(at > 1 && Nodes.is(moved.get(at - 2), "h1"));
          at--) {
        Collections.swap(moved, at, at - 1);
      }
    }
    return withBlocks(moved);
  }

  /** Returns this input with a language on each block that has none. */
  InputBlocks inLanguage(String language) {
    return withBlocks(
        blocks.stream()
            .map(
                block ->
                    block instanceof Element element && element.attribute("lang").isEmpty()
                        ? element.withAttribute("lang", language)
                        : block)
            .toList());
  }

  public List<List<Node>> chapters() {
    List<List<Node>> chapters = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= blocks.size(); i++) {
      if (i == blocks.size() || startsChapter(blocks.get(i))) {
        chapters.add(blocks.subList(start, i));
        start = i;
      }
    }
    return chapters;
  }
}
