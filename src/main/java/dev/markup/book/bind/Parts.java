package dev.markup.book.bind;

import dev.markup.book.Alignment;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.book.Style;
import java.util.ArrayList;
import java.util.List;

/** Collects what some nodes are set as: inline content, and any blocks that interrupt it. */
final class Parts {
  private final List<Inline> line;
  private List<Cut> cuts = List.of();

  /** A block, and how much of the line comes before it. */
  private record Cut(int index, Block block) {}

  Parts(int expectedSize) {
    line = new ArrayList<>(expectedSize);
  }

  void add(Inline part) {
    line.add(part);
  }

  void add(Block block) {
    if (cuts.isEmpty()) {
      cuts = new ArrayList<>(1);
    }
    cuts.add(new Cut(line.size(), block));
  }

  void addInline(List<Inline> content) {
    line.addAll(content);
  }

  void addBlocks(List<Block> blocks) {
    for (Block block : blocks) {
      add(block);
    }
  }

  void addAll(Parts more) {
    int done = 0;
    for (Cut cut : more.cuts) {
      addInline(more.line.subList(done, cut.index));
      add(cut.block);
      done = cut.index;
    }
    addInline(more.line.subList(done, more.line.size()));
  }

  /** Adds content in a style: a span or, if it holds a block, a group. */
  void addStyled(Attributes attributes, String tag, Style style, Parts content) {
    if (content.cuts.isEmpty()) {
      add(new Inline.Styled(attributes, tag, style, content.line));
    } else {
      addGroup(attributes, style, content);
    }
  }

  void addGroup(Attributes attributes, Style style, Parts content) {
    add(new Block.Group(attributes, style, Alignment.INHERITED, false, content.asBlocks(true)));
  }

  boolean isEmpty() {
    return line.isEmpty() && cuts.isEmpty();
  }

  boolean startsWithRaw() {
    return !line.isEmpty()
        && line.get(0) instanceof Inline.Raw
        && (cuts.isEmpty() || cuts.get(0).index > 0);
  }

  /** Returns content that holds no block. */
  List<Inline> asInline() {
    if (!cuts.isEmpty()) {
      throw new IllegalStateException("a block stands where only text can");
    }
    return line;
  }

  /** Returns the blocks, with a paragraph for each run of inline content that is not blank. */
  List<Block> asBlocks(boolean areBare) {
    List<Block> blocks = new ArrayList<>(cuts.size() + 1);
    int done = 0;
    for (int i = 0; i < cuts.size(); i++) {
      Cut cut = cuts.get(i);
      addParagraph(done, cut.index, areBare, blocks);
      blocks.add(cut.block);
      done = cut.index;
    }
    addParagraph(done, line.size(), areBare, blocks);
    return blocks;
  }

  private void addParagraph(int from, int to, boolean isBare, List<Block> blocks) {
    if (from < to) {
      blocks.addAll(
          Paragraphs.of(to - from == line.size() ? line : line.subList(from, to), isBare));
    }
  }
}
