package dev.markup.layout;

import dev.markup.book.model.Block;
import java.util.List;

/** Decides where a page may end. A long chain of blocks that are kept together leaves a gap. */
public final class Keeps {
  private Keeps() {}

  /**
   * Returns whether a block is a heading with nothing under it, and so need not stay with the next.
   */
  public static boolean isEmptySection(List<Block> blocks, int index) {
    return index + 1 < blocks.size()
        && blocks.get(index) instanceof Block.Heading heading
        && blocks.get(index + 1) instanceof Block.Heading next
        && next.level() <= heading.level();
  }
}
