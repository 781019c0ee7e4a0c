package dev.markup.book.lower;

import dev.markup.book.expand.Captions;
import dev.markup.book.expand.Nodes;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.Table;
import dev.markup.diagnostic.Code;
import dev.markup.schema.TagSpec;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rule for tables. */
final class TableRule implements LoweringRule {
  private final Draft draft;
  private final CaptionBuilder captions;
  private final Lowering lowering;
  private final AttributeReader attributes;

  TableRule(Draft draft, Lowering lowering, AttributeReader attributes) {
    this.draft = draft;
    this.captions = new CaptionBuilder(draft, lowering, attributes);
    this.lowering = lowering;
    this.attributes = attributes;
  }

  @Override
  public void lower(Element written, TagSpec spec, Scope scope, ContentBuilder out) {
    Element table =
        captions.named(
            written.withChildren(
                ImpliedElements.members(written.children(), "tr", "thead", "tbody", Captions.TAG)));
    List<Element> members = table.children().stream().map(Element.class::cast).toList();
    Optional<Element> numbered =
        Nodes.child(table, Captions.TAG).filter(any -> draft.context().plan().isEdition2());
    Symbol symbol =
        numbered
            .map(text -> attributes.define(table, Symbol.Kind.TABLE, Nodes.plainText(text), scope))
            .orElse(null);
    Attributes own =
        symbol == null ? attributes.read(table, scope) : attributes.read(table, symbol);
    // A caption is read first wherever it is written, so its notes are numbered first.
    List<Inline> caption = new ArrayList<>();
    for (Element member : members) {
      if (member.tag().equals(Captions.TAG) && symbol != null && caption.isEmpty()) {
        caption.addAll(captions.numbered(member, symbol, "table", scope));
      } else if (member.tag().equals(Captions.TAG)) {
        caption.addAll(caption.isEmpty() ? List.of() : List.of(Inline.Text.of(" ")));
        caption.add(
            Inline.Span.plain(
                attributes.read(member, scope), lowering.inlines(member.children(), scope)));
      }
    }
    Rows rows = new Rows(scope);
    rows.addAll(members);
    if (rows.groups.isEmpty()) {
      Paragraphs.add(caption, false, rows.anchors);
      out.addBlocks(Paragraphs.withAttributes(own, rows.anchors));
    } else {
      out.addBlocks(rows.anchors);
      out.add(draft.collect(new Table(own, caption, rows.groups, table.range())));
    }
  }

  /** Collects the rows of one table. */
  private final class Rows {
    private final Scope scope;
    private final List<Table.RowGroup> groups = new ArrayList<>();

    /** Keep the anchors of empty rows and groups, so that links to them still lead here. */
    private final List<Block> anchors = new ArrayList<>();

    Rows(Scope scope) {
      this.scope = scope;
    }

    void addAll(List<Element> members) {
      List<Node> loose = new ArrayList<>();
      for (Element member : members) {
        if (member.tag().equals("tr")) {
          loose.add(member);
        } else if (!member.tag().equals("caption")) {
          addGroup(Attributes.NONE, "tbody", loose);
          loose.clear();
          addGroup(
              attributes.read(member, scope),
              groups.isEmpty() ? member.tag() : "tbody",
              member.children());
        }
      }
      addGroup(Attributes.NONE, groups.isEmpty() ? "" : "tbody", loose);
    }

    private void addGroup(Attributes own, String tag, List<Node> nodes) {
      List<Table.Row> rows = new ArrayList<>();
      List<Element> members = ImpliedElements.members(nodes, "tr");
      TableGrid grid = new TableGrid();
      int remaining = members.size();
      for (Element row : members) {
        Attributes ofRow = attributes.read(row, scope);
        List<Table.Cell> cells =
            grid.place(
                ImpliedElements.members(row.children(), "td", "th").stream()
                    .map(this::cell)
                    .toList(),
                remaining--);
        if (cells.isEmpty()) {
          anchors.addAll(Paragraphs.withAttributes(ofRow, List.of()));
        } else {
          rows.add(new Table.Row(ofRow, cells));
        }
      }
      if (grid.hasCutSpans()) {
        draft
            .context()
            .diagnostics()
            .report(
                Code.BAD_VALUE,
                "the cells here span far more places than there are cells, so some span none",
                "use smaller spans",
                members.get(0).range());
      }
      if (rows.isEmpty()) {
        anchors.addAll(Paragraphs.withAttributes(own, List.of()));
      } else {
        groups.add(new Table.RowGroup(own, tag, rows));
      }
    }

    private Table.Cell cell(Element cell) {
      boolean isHeader = cell.tag().equals("th");
      return new Table.Cell(
          attributes.read(cell, scope),
          isHeader,
          attributes.alignment(cell, "align"),
          isHeader
              ? lowering.line(cell.children(), scope.in(cell))
              : lowering.itemBody(cell.children(), scope.in(cell)),
          Nodes.plainText(cell),
          new Table.Span(span(cell, "colspan"), span(cell, "rowspan")));
    }

    private int span(Element cell, String name) {
      return draft
          .context()
          .diagnostics()
          .parse(
              cell.attribute(name),
              value ->
                  Optional.of(value.strip())
                      .filter(digits -> digits.matches("[1-9]\\d{0,2}"))
                      .map(Integer::valueOf),
              "a number from 1 to 999",
              cell.range())
          .orElse(1);
    }
  }
}
