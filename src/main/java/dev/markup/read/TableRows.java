package dev.markup.read;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Fits the rows of a pipe table to its columns. It learns what a row is from the rows it is shown.
 */
public final class TableRows {
  /** Caps the padding of a short row, so that a tree cannot be far larger than its source. */
  private static final int MAX_PADDING_CELLS = 32;

  private final Set<String> rowTags = new HashSet<>();

  /** Notes the element that a row's first token is in. */
  public void noteRow(OpenElement row) {
    rowTags.add(row.tag());
  }

  /**
   * Aligns each cell as its column, and pads each row to the length of the first.
   *
   * @param columns the cells of the line below the head, such as {@code :--}
   */
  public void fit(OpenElement table, List<String> columns) {
    List<String> alignments = columns.stream().map(TableRows::alignmentOf).toList();
    int width =
        table.children().stream()
            .flatMap(this::rowsIn)
            .findFirst()
            .map(row -> row.children().size())
            .orElse(0);
    table.children().replaceAll(part -> fitted(part, alignments, width));
  }

  private static String alignmentOf(String column) {
    boolean isLeft = column.startsWith(":-");
    boolean isRight = column.endsWith("-:");
    return isLeft && isRight ? "center" : isLeft ? "left" : isRight ? "right" : "";
  }

  private Stream<Element> rowsIn(Node node) {
    if (node instanceof Element element) {
      return rowTags.contains(element.tag())
          ? Stream.of(element)
          : element.children().stream().flatMap(this::rowsIn);
    }
    return Stream.empty();
  }

  private Node fitted(Node node, List<String> alignments, int width) {
    if (!(node instanceof Element element)) {
      return node;
    }
    List<Node> children = new ArrayList<>(element.children());
    if (rowTags.contains(element.tag())) {
      pad(children, width, element.range());
      for (int i = 0; i < Math.min(children.size(), alignments.size()); i++) {
        if (children.get(i) instanceof Element cell && !alignments.get(i).isEmpty()) {
          children.set(i, cell.withAttribute("align", alignments.get(i)));
        }
      }
    } else {
      children.replaceAll(child -> fitted(child, alignments, width));
    }
    return element.withChildren(children);
  }

  private static void pad(List<Node> cells, int width, Range row) {
    if (!cells.isEmpty() && cells.size() < width && cells.get(0) instanceof Element first) {
      Range end =
          new Range(
              row.file(),
              row.endLine(),
              row.endColumn(),
              row.endLine(),
              row.endColumn(),
              row.input());
      Element empty = new Element(first.tag(), Map.of(), List.of(), end);
      cells.addAll(Collections.nCopies(Math.min(width - cells.size(), MAX_PADDING_CELLS), empty));
    }
  }
}
