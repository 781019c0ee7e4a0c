package dev.markup.book.bind;

import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Makes paragraphs of inline content. */
final class Paragraphs {
  private Paragraphs() {}

  /** Returns a paragraph of some content, or none if that is blank. */
  static List<Block> of(List<Inline> content, boolean isBare) {
    List<Inline> kept = trimmed(content);
    return kept.isEmpty() ? List.of() : List.of(new Block.Paragraph(Attributes.NONE, kept, isBare));
  }

  /** Returns blocks that together carry some attributes. */
  static List<Block> carrying(Attributes attributes, List<Block> blocks) {
    if (attributes.isEmpty()) {
      return blocks;
    } else if (blocks.size() == 1
        && blocks.get(0) instanceof Block.Paragraph only
        && only.attributes().isEmpty()) {
      return List.of(new Block.Paragraph(attributes, only.content(), false));
    }
    return List.of(Block.Group.plain(attributes, blocks));
  }

  /** Returns content without white space at its ends. Most has none, and is not copied. */
  static List<Inline> trimmed(List<Inline> content) {
    if (content.isEmpty()
        || !(hasSpace(content.get(0), true) || hasSpace(content.get(content.size() - 1), false))) {
      return content;
    }
    int start = 0;
    int end = content.size();
    while (start < end && isBlank(content.get(start))) {
      start++;
    }
    while (start < end && isBlank(content.get(end - 1))) {
      end--;
    }
    List<Inline> kept = new ArrayList<>(content.subList(start, end));
    if (!kept.isEmpty()) {
      trim(kept, 0, String::stripLeading);
      trim(kept, kept.size() - 1, String::stripTrailing);
    }
    return kept;
  }

  private static boolean hasSpace(Inline part, boolean atStart) {
    return part instanceof Inline.Words words
        && (words.text().isEmpty()
            || Character.isWhitespace(
                words.text().charAt(atStart ? 0 : words.text().length() - 1)));
  }

  private static void trim(List<Inline> content, int index, UnaryOperator<String> strip) {
    if (content.get(index) instanceof Inline.Words words) {
      content.set(index, new Inline.Words(strip.apply(words.text()), words.range()));
    }
  }

  private static boolean isBlank(Inline part) {
    return part instanceof Inline.Words words && words.text().isBlank();
  }
}
