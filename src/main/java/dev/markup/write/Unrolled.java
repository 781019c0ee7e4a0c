package dev.markup.write;

import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.book.Medium;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import java.util.ArrayList;
import java.util.List;

/** Gives a list or a table as plain blocks, for a place on a page that has no room for it. */
public final class Unrolled {
  private Unrolled() {}

  /** Returns the items as paragraphs that start with their labels. */
  public static List<Block> list(Block.Items list) {
    List<Block> blocks = new ArrayList<>();
    for (Block.Item item : list.items()) {
      List<Inline> line = new ArrayList<>(List.of(Inline.Words.of(list.labelOf(item, 0) + " ")));
      List<Block> rest = item.blocks();
      if (!rest.isEmpty() && rest.get(0) instanceof Block.Paragraph first) {
        line.add(Inline.Styled.plain(first.attributes(), first.content()));
        rest = rest.subList(1, rest.size());
      }
      blocks.add(new Block.Paragraph(item.attributes(), line, true));
      blocks.addAll(rest);
    }
    return blocks;
  }

  /** Returns each row as a list of its cells, and warns. */
  public static List<Block> table(Block.Table table, Medium medium, Reporter reporter) {
    reporter.report(
        Diagnostic.of(
            Code.UNWRITABLE_ELEMENT,
            medium.title() + " has no room for this table here, so each row is a list of its cells",
            "give it fewer columns or shorter cells, or move it out of what holds it",
            table.range()));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Attributes.NONE, table.caption(), false));
    for (Block.Rows part : table.parts()) {
      blocks.add(
          Block.Group.plain(
              part.attributes(), part.rows().stream().map(Unrolled::asList).toList()));
    }
    return blocks;
  }

  private static Block asList(Block.Row row) {
    return new Block.Items(
        row.attributes(),
        false,
        row.cells().stream()
            .map(cell -> new Block.Item(cell.attributes(), 0, false, cell.blocks()))
            .toList());
  }
}
