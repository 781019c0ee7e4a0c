package dev.markup.book.bind;

import dev.markup.book.Alignment;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.book.Part;
import dev.markup.book.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes blocks of a mixture of parts. */
final class Paragraphs {
  private Paragraphs() {}

  /** Returns the parts with a paragraph around each run of inline ones that is not blank. */
  static List<Block> of(List<Part> parts, boolean areBare) {
    List<Block> blocks = new ArrayList<>();
    List<Inline> run = new ArrayList<>();
    for (int i = 0; i <= parts.size(); i++) {
      if (i < parts.size() && parts.get(i) instanceof Inline inline) {
        run.add(inline);
        continue;
      }
      List<Inline> content = trimmed(run);
      if (!content.isEmpty()) {
        blocks.add(new Block.Paragraph(Attributes.NONE, content, areBare));
      }
      run.clear();
      if (i < parts.size()) {
        blocks.add((Block) parts.get(i));
      }
    }
    return blocks;
  }

  /** Returns blocks that together carry some attributes. */
  static List<Block> carrying(Attributes attributes, List<Block> blocks) {
    if (attributes.equals(Attributes.NONE)) {
      return blocks;
    } else if (blocks.size() == 1
        && blocks.get(0) instanceof Block.Paragraph only
        && only.attributes().equals(Attributes.NONE)) {
      return List.of(new Block.Paragraph(attributes, only.content(), false));
    }
    return List.of(new Block.Group(attributes, Style.NONE, Alignment.INHERITED, false, blocks));
  }

  /** Returns content in a style: a span or, if it holds a block, a group. */
  static Part styled(Attributes attributes, String tag, Style style, List<Part> content) {
    Optional<List<Inline>> inline = asInline(content);
    return inline.isPresent()
        ? new Inline.Styled(attributes, tag, style, inline.get())
        : group(attributes, style, content);
  }

  static Block group(Attributes attributes, Style style, List<Part> content) {
    return new Block.Group(attributes, style, Alignment.INHERITED, false, of(content, true));
  }

  /** Returns the parts if none of them is a block. */
  static Optional<List<Inline>> asInline(List<Part> parts) {
    List<Inline> inline = new ArrayList<>(parts.size());
    for (Part part : parts) {
      if (!(part instanceof Inline one)) {
        return Optional.empty();
      }
      inline.add(one);
    }
    return Optional.of(inline);
  }

  /** Returns a copy of content without white space at its ends. */
  static List<Inline> trimmed(List<Inline> content) {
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

  private static void trim(List<Inline> content, int index, UnaryOperator<String> strip) {
    if (content.get(index) instanceof Inline.Words words) {
      content.set(index, new Inline.Words(strip.apply(words.text()), words.range()));
    }
  }

  private static boolean isBlank(Inline part) {
    return part instanceof Inline.Words words && words.text().isBlank();
  }
}
