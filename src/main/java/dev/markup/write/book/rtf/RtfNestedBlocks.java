package dev.markup.write.book.rtf;

import dev.markup.book.model.Block;
import dev.markup.layout.TextArea;
import java.util.List;

/** Prints the blocks inside a note or a cell, whose paragraphs get a named style. */
@FunctionalInterface
interface RtfNestedBlocks {
  void print(List<Block> blocks, TextArea area, String style);
}
