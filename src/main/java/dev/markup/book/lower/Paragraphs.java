package dev.markup.book.lower;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Makes paragraphs of inline content. */
final class Paragraphs {
  private Paragraphs() {}

  /** Returns a paragraph of some content, or none if that is blank. */
  static List<Block> of(List<Inline> content, boolean isBare) {
    List<Block> blocks = new ArrayList<>(1);
    add(content, isBare, blocks);
    return blocks;
  }

  static void add(List<Inline> content, boolean isBare, List<Block> blocks) {
    List<Inline> kept = trim(content);
    if (!kept.isEmpty()) {
      blocks.add(new Block.Paragraph(Attributes.NONE, kept, isBare));
    }
  }

  /** Puts attributes on some blocks: on the paragraph if there is only that, or else on a group. */
  static List<Block> withAttributes(Attributes attributes, List<Block> blocks) {
    if ((blocks.isEmpty() ? attributes.withoutStyle() : attributes).isEmpty()) {
      return blocks;
    } else if (blocks.size() == 1
        && blocks.get(0) instanceof Block.Paragraph only
        && only.attributes().isEmpty()
        && !isRaw(only)) {
      return List.of(new Block.Paragraph(attributes, only.children(), false));
    }
    return List.of(Block.Group.plain(attributes, blocks));
  }

  /** Returns whether a paragraph is only the code of a block, and so must get no element. */
  static boolean isRaw(Block.Paragraph paragraph) {
    return paragraph.isBare()
        && !paragraph.children().isEmpty()
        && paragraph.children().get(0) instanceof Inline.Raw;
  }

  /** Returns content without white space at its ends. Most has none, and is not copied. */
  static List<Inline> trim(List<Inline> content) {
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
      strip(kept, 0, String::stripLeading);
      strip(kept, kept.size() - 1, String::stripTrailing);
    }
    return kept;
  }

  private static boolean hasSpace(Inline inline, boolean atStart) {
    return inline instanceof Inline.Text run
        && (run.text().isEmpty()
            || Character.isWhitespace(run.text().charAt(atStart ? 0 : run.text().length() - 1)));
  }

  private static void strip(List<Inline> content, int index, UnaryOperator<String> strip) {
    if (content.get(index) instanceof Inline.Text run) {
      content.set(index, new Inline.Text(strip.apply(run.text()), run.range()));
    }
  }

  private static boolean isBlank(Inline inline) {
    return inline instanceof Inline.Text run && run.text().isBlank();
  }
}
