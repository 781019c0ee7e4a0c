package dev.markup.book.model;

import dev.markup.book.style.Alignment;
import dev.markup.book.style.Style;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node that takes whole lines. */
public sealed interface Block extends BookNode
    permits Block.Paragraph,
        Block.Heading,
        Block.Verbatim,
        Block.Quote,
        Block.Group,
        Block.Box,
        Block.Figure,
        Block.Equation,
        Block.Rule,
        Block.Contents,
        ItemList,
        DefinitionList,
        ReferenceList,
        Table {
  Attributes attributes();

  void accept(Visitor visitor);

  /** Has no default methods, so that a new kind of block must be handled everywhere. */
  interface Visitor {
    void paragraph(Paragraph paragraph);

    void heading(Heading heading);

    void verbatim(Verbatim verbatim);

    void quote(Quote quote);

    void group(Group group);

    void box(Box box);

    void itemList(ItemList list);

    void definitionList(DefinitionList list);

    void table(Table table);

    void figure(Figure figure);

    void equation(Equation equation);

    void referenceList(ReferenceList list);

    void rule(Rule rule);

    void contents(Contents contents);
  }

  /**
   * A paragraph.
   *
   * @param isBare whether it had no {@code p}, as in a tight item or a cell
   */
  record Paragraph(Attributes attributes, List<Inline> children, boolean isBare) implements Block {
    @Override
    public void accept(Visitor visitor) {
      visitor.paragraph(this);
    }
  }

  /**
   * A heading. It always has an anchor.
   *
   * @param level 0 for the title of a part
   * @param symbol has its text and its number
   * @param isInOutline false for one in a quote, list, table, box or note
   */
  record Heading(Attributes attributes, int level, Symbol symbol, boolean isInOutline)
      implements Block {
    public Anchor anchor() {
      return symbol.anchor();
    }

    @Override
    public List<Inline> children() {
      return symbol.titleContent();
    }

    /** Returns its text, after its number unless that has a line of its own. */
    public List<Inline> line() {
      return Symbol.afterNumber(symbol.opening().isEmpty() ? symbol.numeral() : "", children());
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.heading(this);
    }
  }

  /**
   * Text whose lines and spaces are kept.
   *
   * @param language what it is written in, or empty
   */
  record Verbatim(
      Attributes attributes,
      Inline.Text code,
      String language,
      List<Inline> caption,
      Highlighting highlighting)
      implements Block {

    public List<CodeLine> lines() {
      return highlighting.linesOf(code.text());
    }

    @Override
    public List<Inline> children() {
      return Stream.concat(caption.stream(), Stream.of(code)).toList();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.verbatim(this);
    }
  }

  /** A block quotation. */
  record Quote(Attributes attributes, List<Block> children) implements Block {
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
      List<Block> children)
      implements Block {
    /** Returns a group that only carries attributes. */
    public static Group plain(Attributes attributes, List<Block> children) {
      return new Group(attributes, Style.NONE, Alignment.INHERITED, false, children);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.group(this);
    }
  }

  /**
   * A picture or a player that stands by itself.
   *
   * @param caption starts with the figure's label, unless it is empty
   * @param side where it floats, if it does
   */
  record Figure(Attributes attributes, Inline content, List<Inline> caption, Alignment side)
      implements Block {
    public boolean floats() {
      return side == Alignment.LEFT || side == Alignment.RIGHT;
    }

    @Override
    public List<Inline> children() {
      return Stream.concat(Stream.of(content), caption.stream()).toList();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.figure(this);
    }
  }

  /**
   * A formula on a line of its own.
   *
   * @param content the formula or, if that is wrong, its source
   * @param symbol has its number, if it has one
   */
  record Equation(Attributes attributes, Inline content, @Nullable Symbol symbol) implements Block {
    /** Returns the number without parentheses, or an empty string. */
    public String numeral() {
      return symbol == null ? "" : symbol.numeral();
    }

    /** Returns what is printed beside the formula. */
    public String number() {
      return symbol == null ? "" : "(" + numeral() + ")";
    }

    @Override
    public List<Inline> children() {
      return List.of(content);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.equation(this);
    }
  }

  /** A horizontal rule, or the divider between two scenes. */
  record Rule(Attributes attributes, boolean isDivider) implements Block {
    public static final String DIVIDER = "§";

    @Override
    public List<BookNode> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.rule(this);
    }
  }

  /**
   * The table of contents, or a list of figures, tables or listings. A pass adds its entries.
   *
   * @param name that of the word for its title
   */
  record Contents(Attributes attributes, String name, List<TocEntry> entries) implements Block {
    public static final String OUTLINE = "contents";

    public boolean isOutline() {
      return name.equals(OUTLINE);
    }

    @Override
    public List<BookNode> children() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.contents(this);
    }
  }

  /** Blocks that the frame of a style sets off, below a title unless that is empty. */
  record Box(Attributes attributes, Style style, List<Inline> title, List<Block> blocks)
      implements Block {
    @Override
    public List<BookNode> children() {
      return Stream.<BookNode>concat(title.stream(), blocks.stream()).toList();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.box(this);
    }
  }
}
