package dev.markup.write.tree.markup;

import dev.markup.read.markup.SpanSyntax;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the syntax for a tree. Each choice must read back as the element returned with it. */
public interface Style {
  /** Returns the blocks of a whole document, with its mode lines. */
  List<Block> blocksOf(Element body);

  /** Returns the blocks directly inside a parent. It may warn, so call it once for each parent. */
  List<Block> blocksIn(Block parent);

  /** Returns the preferred syntax of a span, given the node after it. Without one it is a tag. */
  Optional<SpanSyntax> syntaxOf(Element span, @Nullable Node next);

  /** Returns the name of an element, as it is typed in a tag. */
  String nameOf(Element element);

  /** Returns whether a table's first row is its head. */
  boolean hasHead(Element table);

  /** Returns whether to omit the blank line before a section's {@code ##.}. */
  boolean endsTightly(Element section);

  /** Returns a block's source lines, if they are to be kept instead of reformatted. */
  Optional<List<String>> sourceLines(Block block);
}
