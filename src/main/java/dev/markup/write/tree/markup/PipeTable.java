package dev.markup.write.tree.markup;

import dev.markup.layout.TextWidth;
import dev.markup.read.markup.BlockSyntax;
import dev.markup.schema.MarkupForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table as rows of cells between bars. */
final class PipeTable {
  /** A wider cell sticks out, so that one long cell does not pad every row. */
  private static final int MAX_COLUMN_WIDTH = 60;

  private static final Pattern DASHES = Pattern.compile(":?-+:?");
  private static final Set<String> ALIGNMENTS = Set.of("left", "center", "right");

  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();
  private final List<String> alignments = new ArrayList<>();
  private final boolean hasHead;

  /** {@code printer} gives the text of a cell. */
  PipeTable(Element table, boolean hasHead, Function<Element, String> printer) {
    this.hasHead = hasHead;
    for (Element row : rowsOf(table)) {
      List<String> cells = new ArrayList<>();
      for (Element cell : childrenOf(row)) {
        String text = printer.apply(cell);
        boolean wouldMakeHead = !hasHead && rows.size() == 1 && DASHES.matcher(text).matches();
        addCell(wouldMakeHead ? "\\" + text : text, cell.attribute("align").orElse(""), cells);
      }
      rows.add(cells);
    }
  }

  /** Returns whether a table has the shape that rows of bars give. */
  static boolean fits(Element table, Predicate<Element> fitsOneLine) {
    String groups = table.children().stream().map(PipeTable::bareTag).collect(Collectors.joining());
    if (!bareTag(table).equals("table")
        || !Set.of("thead", "tbody", "theadtbody").contains(groups)
        || !childrenOf(table).stream().allMatch(PipeTable::hasRows)) {
      return false;
    }
    List<Element> rows = rowsOf(table);
    boolean hasHead = groups.startsWith("thead");
    List<Map<String, String>> columns =
        childrenOf(rows.get(0)).stream().map(Element::attributes).toList();
    return columns.stream().allMatch(column -> column.isEmpty() || (hasHead && isAlignment(column)))
        && IntStream.range(0, rows.size())
            .allMatch(
                i -> hasCells(rows.get(i), hasHead && i == 0 ? "th" : "td", columns, fitsOneLine));
  }

  /** Returns the lines, with the columns aligned. */
  List<String> lines(BlockSyntax syntax, String separator) {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(
          line(
              row.size(),
              column -> " " + padded(row.get(column), column) + " ",
              syntax,
              separator));
      if (hasHead && lines.size() == 1) {
        int count = Math.max(row.size(), lastAlignedColumn() + 1);
        lines.add(line(count, this::dashes, syntax, separator));
      }
    }
    return lines;
  }

  private static String line(
      int count, IntFunction<String> cell, BlockSyntax syntax, String separator) {
    return IntStream.range(0, count)
        .mapToObj(cell)
        .collect(Collectors.joining(separator, syntax.opener(), syntax.closer()));
  }

  private void addCell(String text, String alignment, List<String> row) {
    int column = row.size();
    if (column == widths.size()) {
      widths.add(1);
      alignments.add(alignment);
    }
    int width = widthOf(text);
    widths.set(column, Math.max(widths.get(column), width > MAX_COLUMN_WIDTH ? 0 : width));
    row.add(text);
  }

  private int lastAlignedColumn() {
    return IntStream.range(0, alignments.size())
        .filter(column -> !alignments.get(column).isEmpty())
        .max()
        .orElse(0);
  }

  private String padded(String text, int column) {
    int room = Math.max(0, widths.get(column) - widthOf(text));
    int before =
        switch (alignments.get(column)) {
          case "right" -> room;
          case "center" -> room / 2;
          default -> 0;
        };
    return " ".repeat(before) + text + " ".repeat(room - before);
  }

  private String dashes(int column) {
    String alignment = alignments.get(column);
    return (alignment.equals("left") || alignment.equals("center") ? ":" : "-")
        + "-".repeat(widths.get(column))
        + (alignment.equals("right") || alignment.equals("center") ? ":" : "-");
  }

  private static int widthOf(String text) {
    return text.codePoints().map(TextWidth::columnsOf).sum();
  }

  private static boolean hasRows(Element group) {
    int count = group.children().size();
    return (group.tag().equals("thead") ? count == 1 : count > 0)
        && group.children().stream().allMatch(row -> bareTag(row).equals("tr"));
  }

  private static boolean hasCells(
      Element row, String tag, List<Map<String, String>> columns, Predicate<Element> fitsOneLine) {
    List<Node> cells = row.children();
    return !cells.isEmpty()
        && cells.size() == columns.size()
        && IntStream.range(0, cells.size())
            .allMatch(
                i ->
                    cells.get(i) instanceof Element cell
                        && cell.tag().equals(tag)
                        && cell.attributes().equals(columns.get(i))
                        && !FormSelector.hasOnlyBlocks(cell)
                        && WhitespaceTrimmer.trimmed(cell, MarkupForm.TABLE, false).equals(cell)
                        && fitsOneLine.test(cell));
  }

  private static boolean isAlignment(Map<String, String> attributes) {
    return attributes.size() == 1 && ALIGNMENTS.contains(attributes.getOrDefault("align", ""));
  }

  /** Returns the tag of an element without attributes, or else a question mark. */
  private static String bareTag(Node node) {
    return node instanceof Element element && element.attributes().isEmpty() ? element.tag() : "?";
  }

  private static List<Element> rowsOf(Element table) {
    return childrenOf(table).stream().flatMap(group -> childrenOf(group).stream()).toList();
  }

  private static List<Element> childrenOf(Element parent) {
    return parent.children().stream()
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }
}
