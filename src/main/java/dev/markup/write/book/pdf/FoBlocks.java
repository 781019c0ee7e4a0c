package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.IF_POSSIBLE;
import static dev.markup.write.book.pdf.FoBuilder.KEEP_TOGETHER;
import static dev.markup.write.book.pdf.FoBuilder.KEEP_WITH_NEXT;
import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.BookNode;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Table;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Frame;
import dev.markup.layout.BoxLayout;
import dev.markup.layout.FlatLayoutFallback;
import dev.markup.layout.FormulaSize;
import dev.markup.layout.Keeps;
import dev.markup.layout.Listing;
import dev.markup.layout.Page;
import dev.markup.layout.ReferenceLine;
import dev.markup.layout.TableLayout;
import dev.markup.layout.TextArea;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import dev.markup.write.book.pdf.fop.FopResources;
import java.util.List;

/** Prints blocks as formatting objects. Each line is given its indentation and font explicitly. */
final class FoBlocks implements Block.Visitor {

  private final FoBuilder fo;
  private final FoInlines inlines;
  private final FoLists lists;
  private final Reporter reporter;
  private final FoText text;
  private final FoHeadings headings;
  private TextArea area;
  private boolean followsParagraph;
  private boolean isEmptySection;
  private boolean isInTableOfNote;

  FoBlocks(Book book, Page page, FoBuilder fo, FoText text, FopResources files, Reporter reporter) {
    this.text = text;
    this.fo = fo;
    this.reporter = reporter;
    this.area = TextArea.of(page);
    this.lists = new FoLists(fo, text, this::print);
    this.inlines = new FoInlines(fo, text, files, lists, page);
    this.headings = new FoHeadings(book, page, fo, text, inlines);
  }

  FoHeadings headings() {
    return headings;
  }

  FoInlines inlines() {
    return inlines;
  }

  void print(List<Block> blocks, TextArea inner) {
    TextArea outer = area;
    area = inner;
    followsParagraph = false;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      isEmptySection = Keeps.isEmptySection(blocks, i);
      block.accept(this);
      followsParagraph = block instanceof Block.Paragraph;
    }
    area = outer;
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    // A picture may take the whole line.
    boolean isIndented =
        followsParagraph
            && area.alignment() == Alignment.JUSTIFY
            && area.page().ems("paragraph.first-line-indent") > 0
            && !startsWithPicture(paragraph.children());
    double gap = followsParagraph && !isIndented ? area.ems("paragraph.space") : 0;
    TextArea line = area.styled(paragraph.attributes());
    // Without hyphens, justified lines would have wide gaps.
    boolean hyphenates = area.page().theme().is("text.align", "justify") && text.hyphenates(line);
    inlines.openLine(hyphenates ? line : line.ragged(), paragraph.children());
    fo.anchor(paragraph.attributes())
        .spaced(gap, 0)
        .set("hyphenate", Boolean.toString(hyphenates && area.alignment() == Alignment.JUSTIFY));
    boolean leadsIn =
        paragraph.children().stream()
            .skip(Math.max(0, paragraph.children().size() - 1))
            .anyMatch(last -> last instanceof Inline.Text run && run.text().endsWith(":"));
    fo.set(KEEP_WITH_NEXT, leadsIn ? IF_POSSIBLE : "");
    fo.set("text-indent", isIndented ? points(area.page().ems("paragraph.first-line-indent")) : "")
        .close();
  }

  @Override
  public void heading(Block.Heading heading) {
    headings.heading(heading, area, isEmptySection);
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    Listing listing = Listing.of(verbatim, area);
    openSpaced(verbatim.attributes(), verbatim.caption().isEmpty() ? "block.space" : "table.space")
        .set("role", "Div", KEEP_TOGETHER, listing.isShort() ? IF_POSSIBLE : "");
    caption(
        verbatim.caption(),
        area.ofCaption().ragged().inLanguageOf(verbatim.attributes()),
        KEEP_WITH_NEXT);
    double padding = Listing.paddingIn(area);
    fo.open("block", "role", "Div")
        .frame(
            new Frame(area.page().theme().color("listing.background"), "", null),
            area.indented(area.page().theme().number("listing.indent"), 0),
            padding);
    new FoListings(fo, text).print(listing, padding, verbatim.code().range());
    fo.close().close();
  }

  @Override
  public void quote(Block.Quote quote) {
    openSpaced(quote.attributes(), "block.space").set("role", "BlockQuote");
    print(quote.children(), area.indented(1, 1).styled(quote.attributes()));
    fo.close();
  }

  @Override
  public void group(Block.Group group) {
    openSpaced(group.attributes(), "block.space").set("role", "Div");
    print(
        group.children(),
        area.styled(area.withScriptSize(group.style().text()))
            .styled(group.attributes())
            .aligned(group.alignment()));
    fo.close();
  }

  @Override
  public void itemList(ItemList list) {
    TextArea labels = area.styled(list.attributes());
    TextArea items = labels.ofItems(list);
    if (!area.canIndent() || items.lineWidth() < area.lineWidth() / 2) {
      group(Block.Group.plain(list.attributes(), FlatLayoutFallback.list(list)));
      return;
    }
    lists.open(labels, items);
    double gap = area.ems(area.depth() == 0 ? "block.space" : "item.space");
    fo.anchor(list.attributes()).spaced(gap, gap);
    for (ItemList.Item item : list.children()) {
      Attributes own = item.attributes();
      fo.open("list-item").anchor(own).spaced(area.ems("item.space"), 0);
      lists.item(
          list.labelOf(item, area.depth()), item.children(), labels.styled(own), items.styled(own));
      fo.close();
    }
    fo.close();
  }

  @Override
  public void definitionList(DefinitionList list) {
    openSpaced(list.attributes(), "block.space").set("role", "Div");
    for (DefinitionList.Entry entry : list.children()) {
      fo.open("block", "role", "Div", KEEP_WITH_NEXT, entry.isTerm() ? IF_POSSIBLE : "")
          .anchor(entry.attributes());
      fo.spaced(0, entry.isTerm() ? 0 : area.ems("definition.space"));
      print(entry.children(), area.styled(list.attributes()).ofEntry(entry));
      fo.close();
    }
    fo.close();
  }

  @Override
  public void table(Table table) {
    // FOP never ends if part of a note is taller than a page, as nested or repeated rows can be.
    List<TableLayout> parts =
        inlines.isInNote() && isInTableOfNote ? List.of() : TableLayout.fit(table, area);
    TextArea styled = area.styled(table.attributes());
    openSpaced(table.attributes(), "table.space").set("role", "Div");
    if (parts.isEmpty()) {
      print(FlatLayoutFallback.table(table, "PDF", reporter), styled);
    } else {
      caption(table.caption(), area.ofCaption().styled(table.attributes()), KEEP_WITH_NEXT);
      isInTableOfNote = inlines.isInNote();
      parts.forEach(
          part ->
              new FoTable(fo, this::print, part)
                  .print(inlines.isInNote() ? 0 : part.repeatedRows()));
      isInTableOfNote = false;
    }
    fo.close();
  }

  @Override
  public void figure(Block.Figure figure) {
    openSpaced(figure.attributes(), "figure.space").set("role", "Div");
    TextArea aligned = area.aligned(figure.side().within(Alignment.CENTER));
    inlines.openLine(aligned.styled(figure.attributes()), List.of(figure.content()));
    fo.close();
    caption(
        figure.caption(),
        (figure.floats() ? aligned : area).ofCaption().styled(figure.attributes()),
        "keep-with-previous.within-column");
    fo.close();
  }

  @Override
  public void rule(Block.Rule rule) {
    inlines.openLine(
        area.aligned(Alignment.CENTER).styled(rule.attributes()),
        rule.isDivider() ? List.of(Inline.Text.of(Block.Rule.DIVIDER)) : List.of());
    fo.anchor(rule.attributes())
        .spaced(area.ems("rule.space"), area.ems("rule.space"))
        .set(KEEP_WITH_NEXT, IF_POSSIBLE);
    fo.set("border-top", rule.isDivider() ? "" : "0.4pt solid black").close();
  }

  @Override
  public void contents(Block.Contents contents) {
    headings.contents(contents, area);
  }

  @Override
  public void box(Block.Box box) {
    BoxLayout layout = BoxLayout.of(box, area);
    openSpaced(box.attributes(), "box.space")
        .set("role", "Div")
        .frame(box.style().frame(), layout.frame(), layout.padding());
    if (!box.title().isEmpty()) {
      inlines.openLine(layout.ofTitle(), box.title());
      fo.set(KEEP_WITH_NEXT, IF_POSSIBLE).spaced(0, area.ems("item.space")).close();
    }
    print(box.blocks(), layout.inside());
    fo.close();
  }

  @Override
  public void equation(Block.Equation equation) {
    double room = FormulaSize.roomForNumber(equation, area);
    TextArea line = area.aligned(Alignment.CENTER).styled(equation.attributes());
    FormulaSize.checkWidth(equation, line.inset(room, room), reporter);
    text.openBlock(line.inset(room, 0));
    fo.anchor(equation.attributes())
        .spaced(area.ems("block.space"), area.ems("block.space"))
        .set("keep-with-previous.within-column", IF_POSSIBLE);
    if (room > 0) {
      fo.set("text-align-last", "justify").open("leader", "leader-length.optimum", "0pt").close();
    }
    inlines.printAlone(equation.children(), line.inset(room, room + 1));
    if (room > 0) {
      fo.open("leader", "leader-length.optimum", "0pt").close();
      text.print(equation.number(), Range.NONE, line, line);
    }
    fo.close();
  }

  @Override
  public void referenceList(ReferenceList list) {
    openSpaced(list.attributes(), "block.space").set("role", list.isIndex() ? "Index" : "Div");
    ReferenceLine.of(list, area).forEach(headings::reference);
    fo.close();
  }

  private void caption(List<Inline> caption, TextArea line, String keep) {
    if (!caption.isEmpty()) {
      inlines.openLine(line, caption);
      double space = area.ems("caption.space");
      fo.spaced(space, space).set(keep, IF_POSSIBLE, "role", "Caption").close();
    }
  }

  private FoBuilder openSpaced(Attributes attributes, String key) {
    return fo.open("block").anchor(attributes).spaced(area.ems(key), area.ems(key));
  }

  private static boolean startsWithPicture(List<? extends BookNode> content) {
    return !content.isEmpty()
        && (content.get(0) instanceof Inline.Picture
            || startsWithPicture(content.get(0).children()));
  }
}
