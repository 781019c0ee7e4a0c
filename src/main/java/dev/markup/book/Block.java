package dev.markup.book;

import dev.markup.tree.Range;
import java.util.List;

/** A part that takes whole lines. */
public sealed interface Block {
  /** Returns the block's anchor, and what HTML keeps of its attributes. */
  Attributes attributes();

  /** Calls the visitor's method for this kind of block. */
  void accept(Visitor visitor);

  /** What a format does with each kind of block. */
  interface Visitor {
    /** Takes a paragraph. */
    void paragraph(Paragraph paragraph);

    /** Takes a header. */
    void heading(Heading heading);

    /** Takes verbatim text. */
    void verbatim(Verbatim verbatim);

    /** Takes a quotation. */
    void quote(Quote quote);

    /** Takes a group. */
    void group(Group group);

    /** Takes a list. */
    void items(Items items);

    /** Takes a definition list. */
    void definitions(Definitions definitions);

    /** Takes a table. */
    void table(Table table);

    /** Takes a figure. */
    void figure(Figure figure);

    /** Takes a rule or a divider. */
    void rule(Rule rule);

    /** Takes the place of the contents. */
    void contents(Contents contents);
  }

  /**
   * A paragraph.
   *
   * @param isBare whether it had no {@code p}, as in a tight item or a cell
   */
  record Paragraph(Attributes attributes, List<Inline> content, boolean isBare) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.paragraph(this);
    }
  }

  /**
   * A header.
   *
   * @param isInOutline whether it heads a part of the book, unlike one in a quote, list or note
   */
  record Heading(Attributes attributes, int level, List<Inline> content, boolean isInOutline)
      implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.heading(this);
    }
  }

  /**
   * Text whose lines and spaces are kept.
   *
   * @param language what it is written in, or an empty string
   */
  record Verbatim(Attributes attributes, Inline.Words words, String language) implements Block {
    private static final int TAB_STOP = 8;
    private static final int LONGEST_WHOLE = 14;

    @Override
    public void accept(Visitor visitor) {
      visitor.verbatim(this);
    }

    /** Returns whether it is short enough to keep on one page. */
    public boolean isShort() {
      return words.text().lines().count() <= LONGEST_WHOLE;
    }

    /** Returns the lines, with spaces for tabs. */
    public List<String> lines() {
      return words.text().lines().map(Verbatim::withoutTabs).toList();
    }

    private static String withoutTabs(String line) {
      StringBuilder spaced = new StringBuilder();
      for (int i = 0; i < line.length(); i++) {
        if (line.charAt(i) == '\t') {
          spaced.append(" ".repeat(TAB_STOP - spaced.length() % TAB_STOP));
        } else {
          spaced.append(line.charAt(i));
        }
      }
      return spaced.toString();
    }
  }

  /** A quotation. */
  record Quote(Attributes attributes, List<Block> blocks) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.quote(this);
    }
  }

  /** Blocks that share a style or an alignment, or that make a {@code section}. */
  record Group(
      Attributes attributes,
      Style style,
      Alignment alignment,
      boolean isSection,
      List<Block> blocks)
      implements Block {
    /** Returns blocks that only carry attributes. */
    public static Group plain(Attributes attributes, List<Block> blocks) {
      return new Group(attributes, Style.NONE, Alignment.INHERITED, false, blocks);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.group(this);
    }
  }

  /** A list of at least one item. */
  record Items(Attributes attributes, boolean isNumbered, List<Item> items) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.items(this);
    }

    /** Returns how many steps of indentation a number needs. */
    public static double stepsFor(int number) {
      return Math.max(1, 0.45 + 0.3 * Integer.toString(number).length());
    }

    /** Returns the number that the list counts from, whatever the author gave an item. */
    public int start() {
      return items.get(0).isWritten ? 1 : items.get(0).number;
    }

    /** Returns how many steps of indentation the widest label needs. */
    public double stepsForLabels() {
      return isNumbered
          ? items.stream().mapToDouble(item -> stepsFor(item.number)).max().orElse(1)
          : 1;
    }

    /** Returns an item's number or bullet, given how deep the list is indented. */
    public String labelOf(Item item, int steps) {
      return isNumbered ? item.number + "." : steps % 2 == 0 ? "•" : "–";
    }
  }

  /**
   * An item of a list.
   *
   * @param isWritten whether the author gave the number
   */
  record Item(Attributes attributes, int number, boolean isWritten, List<Block> blocks) {}

  /** A definition list. It starts with a term, and ends with a description. */
  record Definitions(Attributes attributes, List<Entry> entries) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.definitions(this);
    }
  }

  /** A term, whose blocks are at most one bare paragraph, or a description. */
  record Entry(Attributes attributes, boolean isTerm, List<Block> blocks) {}

  /** A table of at least one row. Only the first of its parts can be a head. */
  record Table(Attributes attributes, List<Inline> caption, List<Rows> parts, Range range)
      implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.table(this);
    }

    /** Returns the rows of all its parts. */
    public List<Row> rows() {
      return parts.stream().flatMap(part -> part.rows.stream()).toList();
    }

    /** Returns how many rows make the head: those of a {@code thead}, or a first of all headers. */
    public int headRows() {
      Rows first = parts.get(0);
      if (first.tag.equals("thead")) {
        return first.rows.size();
      }
      return first.rows.get(0).cells.stream().allMatch(Cell::isHeader) ? 1 : 0;
    }

    /** Returns how many rows are repeated on each page. A note must not be, nor the whole table. */
    public int repeatedRows() {
      int count = headRows();
      List<Row> head = parts.get(0).rows.subList(0, count);
      boolean hasBody = parts.size() > 1 || parts.get(0).rows.size() > count;
      boolean isPlain =
          count <= 3
              && head.stream().flatMap(row -> row.cells.stream()).allMatch(Cell::isRepeatable);
      return hasBody && isPlain ? count : 0;
    }
  }

  /**
   * A part of a table.
   *
   * @param tag {@code thead}, {@code tbody}, or empty if the rows are all that the table has
   */
  record Rows(Attributes attributes, String tag, List<Row> rows) {}

  /** A row of at least one cell. Rows may differ in length. */
  record Row(Attributes attributes, List<Cell> cells) {}

  /**
   * A cell.
   *
   * @param text its words without their notes, to measure it by
   * @param isRepeatable whether it is short and has no note, so that it can head every page
   */
  record Cell(
      Attributes attributes,
      boolean isHeader,
      Alignment alignment,
      List<Block> blocks,
      String text,
      boolean isRepeatable) {}

  /**
   * A picture or a player that stands by itself.
   *
   * @param caption it starts with the figure's number, unless it is empty
   * @param side where it floats, if it does
   */
  record Figure(Attributes attributes, Inline content, List<Inline> caption, Alignment side)
      implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.figure(this);
    }
  }

  /** A line across the page, or the divider between two scenes. */
  record Rule(Attributes attributes, boolean isDivider) implements Block {
    /** What a divider shows. */
    public static final String DIVIDER = "§";

    @Override
    public void accept(Visitor visitor) {
      visitor.rule(this);
    }
  }

  /** The place of the table of contents. */
  record Contents(Attributes attributes) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.contents(this);
    }
  }
}
