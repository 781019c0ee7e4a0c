package dev.markup.write.tree.markup;

import dev.markup.tree.Element;
import java.util.List;
import java.util.Optional;

/** Chooses the syntax for a tree. Each choice must read back as the element returned with it. */
public interface Style {
  /** Returns the blocks of a whole document, with its mode lines. */
  List<Block> blocksOf(Element body);

  /** Returns the blocks directly inside a parent. It may warn, so call it once for each parent. */
  List<Block> blocksIn(Block parent);

  /** Returns the preferred form of a span, which is used if its context allows. */
  SpanForm formOf(Element span);

  /** Returns whether to omit the blank line before a section's {@code ##.}. */
  boolean endsTightly(Element section);

  /** Returns a block's source lines, if they are to be kept instead of reformatted. */
  Optional<List<String>> sourceLines(Block block);
}
