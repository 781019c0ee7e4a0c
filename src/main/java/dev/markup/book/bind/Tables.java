package dev.markup.book.bind;

import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Sets one table. */
final class Tables {
  private static final int LONGEST_REPEATED = 80;

  private final Flow flow;
  private final List<Block.Rows> parts = new ArrayList<>();
  private final List<Inline> caption = new ArrayList<>();

  /** Stands in for the rows and parts that were empty, so that links to them still lead here. */
  private final List<Block> before = new ArrayList<>();

  Tables(Flow flow) {
    this.flow = flow;
  }

  List<Block> set(Attributes own, Element table) {
    List<Node> looseRows = new ArrayList<>();
    List<Element> members =
        new ArrayList<>(Strays.members(table.children(), "tr", "thead", "tbody", "caption"));
    // A caption is read first wherever it stands, and its notes are numbered so.
    members.sort(Comparator.comparing(member -> !member.tag().equals("caption")));
    for (Element member : members) {
      if (member.tag().equals("caption")) {
        if (!caption.isEmpty()) {
          caption.add(Inline.Words.of(" "));
        }
        caption.add(
            Inline.Styled.plain(flow.attributes.read(member), flow.phrase(member.children())));
      } else if (member.tag().equals("tr")) {
        looseRows.add(member);
      } else {
        addPart(Attributes.NONE, "tbody", looseRows);
        looseRows.clear();
        addPart(
            flow.attributes.read(member),
            parts.isEmpty() ? member.tag() : "tbody",
            member.children());
      }
    }
    addPart(Attributes.NONE, parts.isEmpty() ? "" : "tbody", looseRows);
    if (parts.isEmpty()) {
      before.addAll(Paragraphs.of(caption, false));
      return Paragraphs.carrying(own, before);
    }
    before.add(new Block.Table(own, caption, parts, table.range()));
    return before;
  }

  private void addPart(Attributes own, String tag, List<Node> nodes) {
    List<Block.Row> rows = new ArrayList<>();
    for (Element row : Strays.members(nodes, "tr")) {
      Attributes ofRow = flow.attributes.read(row);
      List<Block.Cell> cells =
          Strays.members(row.children(), "td", "th").stream().map(this::cell).toList();
      if (cells.isEmpty()) {
        before.addAll(Paragraphs.carrying(ofRow, List.of()));
      } else {
        rows.add(new Block.Row(ofRow, cells));
      }
    }
    if (rows.isEmpty()) {
      before.addAll(Paragraphs.carrying(own, List.of()));
    } else {
      parts.add(new Block.Rows(own, tag, rows));
    }
  }

  private Block.Cell cell(Element cell) {
    boolean isHeader = cell.tag().equals("th");
    String text = Nodes.words(cell);
    return new Block.Cell(
        flow.attributes.read(cell),
        isHeader,
        flow.attributes.alignment(cell, "align"),
        isHeader ? flow.line(cell.children()) : flow.member(cell.children()),
        text,
        text.length() <= LONGEST_REPEATED && Nodes.notesIn(cell).isEmpty());
  }
}
