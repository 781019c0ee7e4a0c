package dev.markup.write.book;

import dev.markup.book.model.Block;
import dev.markup.layout.TextArea;
import java.util.List;

/** Prints the blocks inside a note, an item or a cell. */
@FunctionalInterface
public interface NestedBlocks {
  void print(List<Block> blocks, TextArea area);
}
