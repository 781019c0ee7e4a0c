package dev.markup.write.book.latex;

import dev.markup.book.Block;
import dev.markup.book.Columns;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.image.Image;
import dev.markup.write.TextArea;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guesses how tall a table is, in points. LaTeX cannot break a row, nor a table in a note, and lets
 * what is too tall run off the page.
 */
final class Heights {
  private static final double LINE = 1.2;

  private Heights() {}

  static boolean fitsOnPages(
      Block.Table table, Columns.Grid grid, TextArea area, boolean isInNote) {
    TextArea inside = area.atSize(grid.typeSize());
    var rows = table.rows().stream().mapToDouble(row -> of(row, grid.widths(), inside));
    double room = area.page().textHeight();
    return isInNote ? rows.sum() < room * 0.7 : rows.allMatch(height -> height < room * 0.9);
  }

  private static double of(Block.Row row, List<Double> widths, TextArea area) {
    List<Block.Cell> cells = row.cells();
    return IntStream.range(0, cells.size())
        .mapToDouble(i -> of(cells.get(i).blocks(), area.ofCell(cells.get(i), widths.get(i))))
        .reduce(lineOf(area), Math::max);
  }

  private static double of(List<Block> blocks, TextArea area) {
    return blocks.stream().mapToDouble(block -> of(block, area)).sum();
  }

  private static double of(Block block, TextArea area) {
    TextArea inner = area.indented(1, 0);
    double line = lineOf(area);
    if (block instanceof Block.Paragraph paragraph) {
      return line + ofText(paragraph.content(), area);
    } else if (block instanceof Block.Verbatim verbatim) {
      return verbatim.lines().stream().mapToDouble(text -> line + ofWords(text, area)).sum();
    } else if (block instanceof Block.Quote quote) {
      return line + of(quote.blocks(), area.indented(1, 1));
    } else if (block instanceof Block.Group group) {
      return line + of(group.blocks(), area.styled(group.style().look()));
    } else if (block instanceof Block.Items list) {
      return list.items().stream().mapToDouble(item -> line + of(item.blocks(), inner)).sum();
    } else if (block instanceof Block.Definitions list) {
      return list.entries().stream().mapToDouble(entry -> of(entry.blocks(), inner)).sum();
    } else if (block instanceof Block.Table table) {
      return table.rows().stream()
          .flatMap(row -> row.cells().stream())
          .mapToDouble(cell -> line + of(cell.blocks(), inner))
          .sum();
    } else if (block instanceof Block.Figure figure) {
      return 2 * line + ofText(List.of(figure.content()), area) + ofText(figure.caption(), area);
    }
    return 2 * line
        + (block instanceof Block.Heading heading ? ofText(heading.content(), area) : 0);
  }

  private static double ofText(List<Inline> content, TextArea area) {
    return content.stream().mapToDouble(part -> ofPart(part, area)).sum();
  }

  private static double ofPart(Inline part, TextArea area) {
    if (part instanceof Inline.Words words) {
      return ofWords(words.text(), area);
    } else if (part instanceof Inline.Styled styled) {
      return ofText(styled.content(), area.styled(styled.style().look()));
    } else if (part instanceof Link link) {
      return ofText(link.content(), area);
    } else if (part instanceof Inline.Picture picture) {
      Image image = picture.image();
      return image == null ? 0 : area.page().fit(picture.frame(), image, area.room()).height();
    }
    return part instanceof Inline.Break ? lineOf(area) : 0;
  }

  private static double ofWords(String text, TextArea area) {
    return lineOf(area) * text.length() * Columns.CHARACTER * area.size() / area.room();
  }

  private static double lineOf(TextArea area) {
    return area.size() * LINE;
  }
}
