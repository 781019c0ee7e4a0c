package dev.markup.write.tree.markup;

import dev.markup.tree.Element;
import java.util.List;
import java.util.Optional;

/** Chooses among the ways to spell a tree. What it chooses must read back as what it hands over. */
public interface Style {
  /** Returns the blocks of a whole document, with its mode lines. */
  List<Block> blocksOf(Element body);

  /** Returns the blocks directly inside a holder. It may warn, so ask once for each. */
  List<Block> blocksIn(Block holder);

  /** Returns the spelling that a span gets if its place allows. */
  SpanForm formOf(Element span);

  /** Returns whether a section wants no blank line before its {@code ##.}. */
  boolean endsTightly(Element section);

  /** Returns the lines that a block is to keep, if it is not to be laid out anew. */
  Optional<List<String>> typedLines(Block block);
}
