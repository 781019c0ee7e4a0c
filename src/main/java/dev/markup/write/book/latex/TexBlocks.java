package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.Table;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.layout.FlatLayoutFallback;
import dev.markup.layout.Keeps;
import dev.markup.layout.Listing;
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

  /** TeX has 255 levels of groups, and an environment takes a few. */
  private static final int MAX_GROUP_DEPTH = 20;

  private final Book book;
  private final TexWriter out;
  private final Preamble preamble;
  private final TexInlines inlines;
  private final TexHeadings headings;
  private final Reporter reporter;
  private TextArea area;
  private int groups;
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
    this.headings = new TexHeadings(out, inlines);
  }

  void chapter(Chapter chapter, boolean isFirst) {
    if (!isFirst
        && !(chapter.blocks().get(0) instanceof Block.Heading heading && heading.level() == 1)) {
      out.line("\\clearpage\\markright{}");
    }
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
        endParagraph();
        boolean resumes = !isLine(blocks.get(i - 1));
        out.code(resumes && block instanceof Block.Paragraph ? "\\noindent " : "");
        if (blocks.get(i - 1) instanceof Block.Heading) {
          headings.allowBreak(block, Keeps.isEmptySection(blocks, i - 1));
        }
      }
      if (!(block instanceof Block.Heading)) {
        inlines.anchor(block.attributes());
      }
      Style style = block.attributes().style();
      if (style == null || isLine(block)) {
        block.accept(this);
      } else {
        environment(preamble.environmentOf(style), "", () -> block.accept(this));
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
    inlines.printLine(PagedInlines.styled(paragraph.attributes(), content), area);
  }

  @Override
  public void heading(Block.Heading heading) {
    headings.heading(heading, area);
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    Listing listing = Listing.of(verbatim, area);
    TextArea code = listing.area();
    // Latin Modern Mono is narrower than the layout assumes.
    double percent = verbatim.attributes().textStyle().hasAbsoluteSize() ? 100 : 105;
    double scale =
        Math.round(percent * code.size() / area.styled(verbatim.attributes()).size()) / 100.0;
    out.line("\\begin{code}\\scaletype{" + Length.decimal(scale) + "}");
    for (Listing.Line line : listing.lines()) {
      out.code("\\codeline{");
      if (line.isContinuation()) {
        out.code(
            "~".repeat(line.indentation().length())
                + "\\makebox[1.05em][l]{$\\scriptstyle\\hookrightarrow$}");
      }
      // Ties keep every space, and the last of a run is left as a place to break.
      out.text(line.text().replaceAll("^ | (?= )", "\u00a0"), verbatim.code().range(), true)
          .code("}")
          .endLine();
    }
    out.line("\\end{code}");
  }

  @Override
  public void quote(Block.Quote quote) {
    environment(
        area.canIndent() ? "quote" : "setoff",
        "",
        () -> print(quote.children(), area.indented(1, 1).styled(quote.attributes())));
  }

  @Override
  public void group(Block.Group group) {
    Style style = group.style();
    String alignment =
        switch (group.alignment()) {
          case LEFT -> "\\raggedright";
          case CENTER, RIGHT -> TexWriter.sideOf(group.alignment());
          case JUSTIFY -> "\\leftskip=0pt \\rightskip=0pt \\parfillskip=0pt plus 1fil\\relax";
          case INHERITED -> "";
        };
    String name = style.isNamed() ? preamble.environmentOf(style) : "setoff";
    environment(
        name,
        (style.isNamed() ? "" : TexStyles.switches(style.text())) + alignment,
        () ->
            print(
                group.children(),
                area.styled(style.text()).styled(group.attributes()).aligned(group.alignment())));
  }

  @Override
  public void itemList(ItemList list) {
    if (!area.canIndent() || groups >= MAX_GROUP_DEPTH) {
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
    environment(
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
    environment(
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
              environment(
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
        || !parts.stream().allMatch(part -> TexTable.fits(part, inlines.isInNote()))) {
      print(FlatLayoutFallback.table(table, "LaTeX", reporter), area.styled(table.attributes()));
      return;
    }
    if (!table.caption().isEmpty()) {
      environment("center", "\\small", () -> inlines.printLine(table.caption(), area));
      out.line("\\nopagebreak\\vspace{-\\bigskipamount}");
    }
    isInCell = true;
    parts.forEach(part -> new TexTable(out, this::print, inlines, part).print());
    isInCell = false;
  }

  @Override
  public void figure(Block.Figure figure) {
    String name = figure.floats() ? "flush" + figure.side().keyword() : "center";
    environment(
        name,
        "",
        () -> {
          inlines.printLine(List.of(figure.content()), area);
          if (!figure.caption().isEmpty()) {
            out.code("\\\\*[\\smallskipamount]").endLine();
            out.code("{\\small ");
            inlines.printLine(figure.caption(), area);
            out.code("}");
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
    headings.contents(book.outline());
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

  private void environment(String name, String start, Runnable content) {
    boolean fits = groups++ < MAX_GROUP_DEPTH;
    out.line(fits ? "\\begin{" + name + "}" + start : "\\endgraf");
    content.run();
    out.line(fits ? "\\end{" + name + "}" : "\\endgraf");
    groups--;
  }
}
