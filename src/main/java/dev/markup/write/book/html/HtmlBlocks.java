package dev.markup.write.book.html;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.Note;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Table;
import dev.markup.book.style.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prints the blocks of a book as HTML, for a web page or for a file of an EPUB. */
public final class HtmlBlocks implements Block.Visitor {
  private static final int MAX_HEADING_LEVEL = 6;

  private final HtmlFrontMatter frontMatter;
  private final boolean isRightToLeft;
  private final HtmlWriter out;
  private final HtmlInlines inlines;

  public HtmlBlocks(Book book, PageContext context) {

    this.isRightToLeft = book.metadata().isRightToLeft();
    this.out = new HtmlWriter(context.isEpub(), book.options().readOptions().isUntrusted());
    this.inlines = new HtmlInlines(out, context, book);
    this.frontMatter = new HtmlFrontMatter(book, out, inlines);
  }

  public HtmlFrontMatter frontMatter() {
    return frontMatter;
  }

  public HtmlWriter out() {
    return out;
  }

  /** Returns the attributes of the {@code html} element that give the book's direction. */
  public Attributes rootAttributes() {
    return isRightToLeft ? Attributes.NONE.with("dir", "rtl") : Attributes.NONE;
  }

  /** Prints a chapter, without the text of its notes. */
  public void chapter(Chapter chapter) {
    chapter
        .attributes()
        .target()
        .ifPresent(anchor -> out.open("div", chapter.attributes()).closeLine("div"));
    blocks(chapter.blocks());
  }

  /** Prints the text of a note, with its backlinks in its last paragraph. */
  public void noteText(Note note, List<Inline> lead) {
    List<Block> blocks = new ArrayList<>(note.blocks());
    if (!lead.isEmpty()) {
      Block.Paragraph first = takeParagraph(blocks, 0);
      blocks.add(
          0,
          new Block.Paragraph(
              first.attributes(),
              Stream.concat(lead.stream(), first.children().stream()).toList(),
              false));
    }
    Block.Paragraph last = takeParagraph(blocks, blocks.size() - 1);
    blocks(blocks);
    out.open("p", last.attributes());
    inlines.visitAll(last.children());
    inlines.backlinks(note);
    out.closeLine("p");
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    if (paragraph.isBare()) {
      inlines.visitAll(paragraph.children());
    } else {
      line("p", paragraph.attributes(), paragraph.children());
    }
  }

  @Override
  public void heading(Block.Heading heading) {
    int level = heading.level();
    Attributes own =
        level == 0 ? heading.attributes().withClass("markup-part") : heading.attributes();
    String tag = "h" + Math.max(1, Math.min(level, MAX_HEADING_LEVEL));
    out.open(
        tag, level > MAX_HEADING_LEVEL ? own.with("aria-level", Integer.toString(level)) : own);
    if (!heading.symbol().opening().isEmpty()) {
      out.open("span", "class", "markup-opening")
          .text(heading.symbol().opening())
          .close("span")
          .text(" ");
    }
    inlines.visitAll(heading.line());
    inlines.selfLink(heading.anchor());
    out.closeLine(tag);
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    if (verbatim.caption().isEmpty()) {
      HtmlListings.print(verbatim, verbatim.attributes(), isRightToLeft, out);
      return;
    }
    out.open("figure", verbatim.attributes().withoutStyle().withClass("markup-listing"));
    line("figcaption", Attributes.NONE, verbatim.caption());
    HtmlListings.print(verbatim, verbatim.attributes().onlyStyle(), isRightToLeft, out);
    out.closeLine("figure");
  }

  @Override
  public void quote(Block.Quote quote) {
    container("blockquote", quote.attributes(), quote.children());
  }

  @Override
  public void group(Block.Group group) {
    container(
        group.isSection() ? "section" : "div",
        Css.aligned(
            Css.styled(group.attributes(), group.style()), group.alignment(), out.isUntrusted()),
        group.children());
  }

  @Override
  public void itemList(ItemList list) {
    String tag = list.isNumbered() ? "ol" : "ul";
    Attributes ofList = list.attributes();
    out.open(tag, list.start() == 1 ? ofList : ofList.with("start", Integer.toString(list.start())))
        .raw("\n");
    for (ItemList.Item item : list.children()) {
      Attributes own = item.attributes();
      container(
          "li",
          list.isNumbered() && item.hasOwnNumber()
              ? own.with("value", Integer.toString(item.number()))
              : own,
          item.children());
    }
    out.closeLine(tag);
  }

  @Override
  public void definitionList(DefinitionList list) {
    out.open("dl", list.attributes()).raw("\n");
    for (DefinitionList.Entry entry : list.children()) {
      container(entry.isTerm() ? "dt" : "dd", entry.attributes(), entry.children());
    }
    out.closeLine("dl");
  }

  @Override
  public void table(Table table) {
    out.open("table", table.attributes()).raw("\n");
    if (!table.caption().isEmpty()) {
      line("caption", Attributes.NONE, table.caption());
    }
    for (Table.RowGroup group : table.groups()) {
      if (group.tag().isEmpty()) {
        group.children().forEach(this::row);
      } else {
        out.open(group.tag(), group.attributes()).raw("\n");
        group.children().forEach(this::row);
        out.closeLine(group.tag());
      }
    }
    out.closeLine("table");
  }

  @Override
  public void figure(Block.Figure figure) {
    boolean floats = figure.floats();
    Attributes own =
        floats
            ? Css.declared(figure.attributes(), "float: " + figure.side().keyword())
            : figure.attributes();
    Inline content = figure.content().resolved();
    // A share of the page's width must be the float's own, or it would be a share of the float.
    if (floats
        && content instanceof Inline.Picture picture
        && picture.size().width() != null
        && picture.size().width().unit() == Length.Unit.SHARE) {
      own = HtmlInlines.sized(own, "width", picture.size().width());
      content =
          picture.withSize(
              new Inline.Picture.Size(new Length(1, Length.Unit.SHARE), picture.size().height()));
    }
    out.open("figure", own);
    content.accept(inlines);
    if (!figure.caption().isEmpty()) {
      line("figcaption", Attributes.NONE, figure.caption());
    }
    out.closeLine("figure");
  }

  @Override
  public void rule(Block.Rule rule) {
    if (rule.isDivider()) {
      out.open("p", rule.attributes().withClass("markup-divider"), "role", "separator")
          .text(Block.Rule.DIVIDER)
          .closeLine("p");
    } else {
      out.empty("hr", rule.attributes()).raw("\n");
    }
  }

  @Override
  public void contents(Block.Contents contents) {
    frontMatter.contents(contents);
  }

  @Override
  public void box(Block.Box box) {
    out.open("div", Css.styled(box.attributes().withClass("markup-box"), box.style())).raw("\n");
    if (!box.title().isEmpty()) {
      line("p", Attributes.NONE.withClass("markup-box-title"), box.title());
    }
    blocks(box.blocks());
    out.closeLine("div");
  }

  @Override
  public void equation(Block.Equation equation) {
    out.open("div", equation.attributes().withClass("markup-equation"));
    line("div", Attributes.NONE, equation.children());
    if (!equation.number().isEmpty()) {
      line(
          "div",
          Attributes.NONE.withClass("markup-equation-number"),
          List.of(Inline.Text.of(equation.number())));
    }
    out.closeLine("div");
  }

  @Override
  public void referenceList(ReferenceList list) {
    frontMatter.referenceList(list);
  }

  /** Removes and returns the paragraph at an index, or returns an empty one if none is there. */
  private static Block.Paragraph takeParagraph(List<Block> blocks, int index) {
    return !blocks.isEmpty()
            && blocks.get(index) instanceof Block.Paragraph found
            && !found.isBare()
        ? (Block.Paragraph) blocks.remove(index)
        : new Block.Paragraph(Attributes.NONE, List.of(), false);
  }

  private void row(Table.Row row) {
    out.open("tr", row.attributes()).raw("\n");
    for (Table.Cell cell : row.children()) {
      Table.Span span = cell.span();
      Attributes own = Css.aligned(cell.attributes(), cell.alignment(), out.isUntrusted());
      own = span.columns() > 1 ? own.with("colspan", Integer.toString(span.columns())) : own;
      own = span.rows() > 1 ? own.with("rowspan", Integer.toString(span.rows())) : own;
      if (!span.isCovered()) {
        container(cell.isHeader() ? "th" : "td", own, cell.children());
      }
    }
    out.closeLine("tr");
  }

  private void line(String tag, Attributes attributes, List<Inline> content) {
    out.open(tag, attributes);
    inlines.visitAll(content);
    out.closeLine(tag);
  }

  private void container(String tag, Attributes attributes, List<Block> blocks) {
    out.open(tag, attributes);
    blocks(blocks);
    out.closeLine(tag);
  }

  private void blocks(List<Block> blocks) {
    for (Block block : blocks) {
      block.accept(this);
    }
  }
}
