package dev.markup.book.lower;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects inline content, and the blocks that interrupt it. The two are kept in separate lists,
 * since the JVM is slow to cast one class to two interfaces in turn.
 */
final class ContentBuilder {
  private List<Inline> inlines;
  private List<Interruption> interruptions = List.of();

  /** A block, and the number of inlines before it. */
  private record Interruption(int index, Block block) {}

  ContentBuilder(int expectedSize) {
    inlines = new ArrayList<>(expectedSize);
  }

  void add(Inline inline) {
    inlines.add(inline);
  }

  void add(Block block) {
    if (interruptions.isEmpty()) {
      interruptions = new ArrayList<>(1);
    }
    interruptions.add(new Interruption(inlines.size(), block));
  }

  void addInlines(List<Inline> content) {
    for (int i = 0; i < content.size(); i++) {
      inlines.add(content.get(i));
    }
  }

  void addBlocks(List<Block> blocks) {
    for (int i = 0; i < blocks.size(); i++) {
      add(blocks.get(i));
    }
  }

  /** Adds styled content: a span or, if it holds a block, a group. */
  void addStyled(Attributes attributes, String tag, Style style, ContentBuilder content) {
    if (content.hasBlocks()) {
      addGroup(attributes, style, content);
    } else {
      add(new Inline.Span(attributes, tag, style, content.inlines));
    }
  }

  void addGroup(Attributes attributes, Style style, ContentBuilder content) {
    add(new Block.Group(attributes, style, Alignment.INHERITED, false, content.toBlocks(true)));
  }

  boolean isEmpty() {
    return inlines.isEmpty() && !hasBlocks();
  }

  boolean hasBlocks() {
    return !interruptions.isEmpty();
  }

  boolean startsWithRaw() {
    return !inlines.isEmpty()
        && inlines.get(0) instanceof Inline.Raw
        && (!hasBlocks() || interruptions.get(0).index > 0);
  }

  List<Inline> toInlines() {
    if (hasBlocks()) {
      throw new IllegalStateException("there is a block where only inline content is possible");
    }
    return inlines;
  }

  /** Returns the blocks, with a paragraph for each run of inline content that is not blank. */
  List<Block> toBlocks(boolean areBare) {
    List<Block> blocks = new ArrayList<>(interruptions.size() + 1);
    moveBlocksTo(blocks, areBare);
    return blocks;
  }

  /** Like {@link #toBlocks}, and leaves this builder empty. */
  void moveBlocksTo(List<Block> blocks, boolean areBare) {
    int done = 0;
    for (int i = 0; i < interruptions.size(); i++) {
      Interruption interruption = interruptions.get(i);
      addParagraph(done, interruption.index, areBare, blocks);
      blocks.add(interruption.block);
      done = interruption.index;
    }
    addParagraph(done, inlines.size(), areBare, blocks);
    interruptions = List.of();
    inlines = inlines.isEmpty() ? inlines : new ArrayList<>();
  }

  private void addParagraph(int from, int to, boolean isBare, List<Block> blocks) {
    if (from < to) {
      List<Inline> run = to - from == inlines.size() ? inlines : inlines.subList(from, to);
      Paragraphs.add(run, isBare, blocks);
    }
  }
}
