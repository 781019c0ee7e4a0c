package dev.markup.book.model;

import java.util.List;
import java.util.function.Predicate;

/** Any node of a book. */
public sealed interface BookNode
    permits Block,
        Inline,
        ItemList.Item,
        DefinitionList.Entry,
        ReferenceList.Entry,
        Table.RowGroup,
        Table.Row,
        Table.Cell {
  /** Returns the nodes directly inside, in reading order. A note is not inside its mark. */
  List<? extends BookNode> children();

  /** Returns whether this node or any below it passes a test. */
  default boolean anyMatch(Predicate<BookNode> test) {
    return test.test(this) || children().stream().anyMatch(child -> child.anyMatch(test));
  }
}
