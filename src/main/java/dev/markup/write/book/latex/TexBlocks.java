package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Table;
import dev.markup.book.style.Style;
import dev.markup.layout.FlatLayoutFallback;
import dev.markup.layout.Keeps;
import dev.markup.layout.Page;
import dev.markup.layout.TableLayout;
import dev.markup.layout.TextArea;
import dev.markup.report.Reporter;
import dev.markup.write.book.PagedInlines;
import java.util.List;
import java.util.stream.Stream;

/** Prints blocks as LaTeX. */
final class TexBlocks implements Block.Visitor {

  /** LaTeX's own lists nest this deep. */
  private static final int MAX_LIST_DEPTH = 4;

  private final Book book;
  private final TexWriter out;
  private final Preamble preamble;
  private final TexInlines inlines;
  private final TexHeadings headings;
  private final TexFrames frames;
  private final TexDisplays displays;
  private final Reporter reporter;
  private TextArea area;

  private boolean isInCell;

  TexBlocks(
      Book book,
      Page page,
      TexWriter out,
      Preamble preamble,
      ImageCopies images,
      Reporter reporter) {
    this.book = book;
    this.out = out;
    this.preamble = preamble;
    this.reporter = reporter;
    this.area = TextArea.of(page);
    this.inlines = new TexInlines(out, preamble, images, this::print, page);
    this.headings = new TexHeadings(book, page, out, inlines);
    this.displays = new TexDisplays(out, preamble, inlines);
    this.frames = new TexFrames(book.isClassic(), out, inlines, this::print);
  }

  void chapter(Chapter chapter) {
    headings.startChapter(chapter);
    inlines.anchor(chapter.attributes());
    print(chapter.blocks(), area);
    out.blankLine();
  }

  private void print(List<Block> blocks, TextArea inner) {
    TextArea outer = area;
    area = inner;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (i > 0) {
        separate(blocks, i);
      }
      if (!(block instanceof Block.Heading) && !isFormula(block)) {
        inlines.anchor(block.attributes());
      }
      Style style = block.attributes().style();
      if (style == null || isLine(block)) {
        block.accept(this);
      } else {
        out.environment(preamble.environmentOf(style), "", () -> block.accept(this));
      }
    }
    area = outer;
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    List<Inline> content = paragraph.children();
    if (paragraph.attributes().textStyle().size() != null && !inlines.isInNote() && !isInCell) {
      // The size sets the line spacing only if the paragraph ends within its scope.
      content = Stream.concat(content.stream(), Stream.of(new Inline.Raw("\\endgraf"))).toList();
    }
    List<Inline> styled = PagedInlines.styled(paragraph.attributes(), content);
    TextArea line = area.inLanguageOf(paragraph.attributes());
    if (line.writing().isRightToLeft()
        && !area.page().writing().isRightToLeft()
        && !isInCell
        && !inlines.isInNote()) {
      preamble.useRightToLeft();
      out.environment("righttoleft", "", () -> inlines.printLine(styled, line));
    } else {
      inlines.printLine(styled, line);
    }
  }

  @Override
  public void heading(Block.Heading heading) {
    headings.heading(heading, area);
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    frames.verbatim(verbatim, area);
  }

  @Override
  public void box(Block.Box box) {
    frames.box(box, area);
  }

  @Override
  public void quote(Block.Quote quote) {
    out.environment(
        area.canIndent() ? "quote" : "setoff",
        "",
        () -> print(quote.children(), area.indented(1, 1).styled(quote.attributes())));
  }

  @Override
  public void group(Block.Group group) {
    Style style = group.style();
    String alignment = TexStyles.alignment(group.alignment());
    String name = style.isNamed() ? preamble.environmentOf(style) : "setoff";
    out.environment(
        name,
        (style.isNamed() ? "" : TexStyles.switches(style.text())) + alignment,
        () ->
            print(
                group.children(),
                area.styled(style.text()).styled(group.attributes()).aligned(group.alignment())));
  }

  @Override
  public void itemList(ItemList list) {
    if (!area.canIndent() || out.isTooDeep()) {
      print(FlatLayoutFallback.list(list), area.styled(list.attributes()));
      return;
    }
    boolean isStandard = area.depth() < MAX_LIST_DEPTH;
    boolean isLabelled =
        !isStandard
            || (list.isNumbered()
                && (list.start() != 1
                    || list.children().stream().anyMatch(ItemList.Item::hasOwnNumber)));
    String name = !isStandard ? "list" : list.isNumbered() ? "enumerate" : "itemize";
    out.environment(
        name,
        isStandard ? "" : "{}{}",
        () -> {
          for (ItemList.Item item : list.children()) {
            out.endLine().code(isLabelled ? "\\item[" + list.labelOf(item, 0) + "] " : "\\item ");
            inlines.anchor(item.attributes());
            print(
                TexStyles.styled(item.attributes(), item.children()),
                area.styled(list.attributes()).indented(1, 0));
          }
        });
  }

  @Override
  public void definitionList(DefinitionList list) {
    out.environment(
        "setoff",
        "",
        () -> {
          for (DefinitionList.Entry entry : list.children()) {
            inlines.anchor(entry.attributes());
            List<Block> content = TexStyles.styled(entry.attributes(), entry.children());
            TextArea inside = area.styled(list.attributes());
            if (entry.isTerm()) {
              out.endLine().code("\\term{");
              print(content, inside);
              out.code("}");
            } else {
              out.environment(
                  area.canIndent() ? "indented" : "setoff",
                  "",
                  () -> print(content, inside.indented(1, 0)));
            }
          }
        });
  }

  @Override
  public void table(Table table) {
    List<TableLayout> parts = isInCell ? List.of() : TableLayout.fit(table, area);
    if (parts.isEmpty()
        || !parts.stream().allMatch(part -> TexTable.fits(part, inlines.isBoxed()))) {
      print(FlatLayoutFallback.table(table, "LaTeX", reporter), area.styled(table.attributes()));
      return;
    }
    if (!table.caption().isEmpty()) {
      out.environment(
          "center",
          captionType(),
          () -> inlines.printLine(table.caption(), area.inLanguageOf(table.attributes())));
      out.line("\\nopagebreak\\vspace{-\\bigskipamount}");
    }
    isInCell = true;
    parts.forEach(part -> new TexTable(out, this::print, inlines, part).print());
    isInCell = false;
  }

  @Override
  public void figure(Block.Figure figure) {
    String name = figure.floats() ? "flush" + figure.side().keyword() : "center";
    out.environment(
        name,
        "",
        () -> {
          inlines.printLine(List.of(figure.content()), area);
          if (!figure.caption().isEmpty()) {
            out.code(
                    book.isClassic() ? "\\\\*[\\smallskipamount]" : "\\endgraf\\nobreak\\smallskip")
                .endLine();
            out.code("{" + captionType() + " ");
            inlines.printLine(figure.caption(), area.inLanguageOf(figure.attributes()));
            out.code(book.isClassic() ? "}" : "\\endgraf}");
          }
        });
  }

  @Override
  public void rule(Block.Rule rule) {
    out.line(
        rule.isDivider() ? "\\divider" : "\\begin{center}\\rule{\\linewidth}{0.4pt}\\end{center}");
  }

  @Override
  public void contents(Block.Contents contents) {
    headings.contents(contents, area);
  }

  @Override
  public void equation(Block.Equation equation) {
    displays.equation(equation, area);
  }

  @Override
  public void referenceList(ReferenceList list) {
    displays.referenceList(list, area);
  }

  /** To TeX, an equation is part of the paragraph around it. */
  private void separate(List<Block> blocks, int index) {
    Block before = blocks.get(index - 1);
    Block block = blocks.get(index);
    if ((before instanceof Block.Paragraph && isFormula(block))
        || (isFormula(before) && block instanceof Block.Paragraph)) {
      return;
    }
    endParagraph();
    out.code(!isLine(before) && block instanceof Block.Paragraph ? "\\noindent " : "");
    if (before instanceof Block.Heading) {
      headings.allowBreak(block, Keeps.isEmptySection(blocks, index - 1));
    }
  }

  private static boolean isFormula(Block block) {
    return block instanceof Block.Equation equation
        && equation.content().resolved() instanceof Inline.Maths;
  }

  /** In the argument of a command such as {@code \textit}, a blank line is an error. */
  private void endParagraph() {
    if (inlines.isInNote() || isInCell) {
      out.line("\\endgraf");
    } else {
      out.blankLine();
    }
  }

  private static boolean isLine(Block block) {
    return block instanceof Block.Paragraph || block instanceof Block.Heading;
  }

  private String captionType() {
    return book.isClassic() ? "\\small" : "\\captiontype";
  }
}
