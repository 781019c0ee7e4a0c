package dev.markup.write.book.latex;

import dev.markup.book.Alignment;
import dev.markup.book.Block;
import dev.markup.book.Book;
import dev.markup.book.Chapter;
import dev.markup.book.Columns;
import dev.markup.book.Extent;
import dev.markup.book.Inline;
import dev.markup.book.Medium;
import dev.markup.book.Note;
import dev.markup.book.Page;
import dev.markup.book.Phrases;
import dev.markup.book.Style;
import dev.markup.book.Topic;
import dev.markup.report.Reporter;
import dev.markup.write.LongWords;
import dev.markup.write.TextArea;
import dev.markup.write.Unrolled;
import java.util.List;

/** Prints blocks as LaTeX. */
final class TexBlocks implements Block.Visitor {
  private static final List<String> SECTIONS =
      List.of("chapter", "section", "subsection", "subsubsection");

  /** LaTeX's own lists nest this deep. */
  private static final int DEEPEST_LIST = 4;

  /** TeX has 255 levels of groups, and an environment takes a few. */
  private static final int DEEPEST_GROUP = 20;

  private final Book book;
  private final Tex out;
  private final Preamble preamble;
  private final TexSpans spans;
  private final Reporter reporter;
  private TextArea area;
  private int groups;
  private boolean isInCell;

  TexBlocks(Book book, Tex out, Preamble preamble, ImageCopies images, Reporter reporter) {
    this.book = book;
    this.out = out;
    this.preamble = preamble;
    this.reporter = reporter;
    this.area = TextArea.of(Page.of(book));
    this.spans = new TexSpans(out, preamble, images, this, area);
  }

  void chapter(Chapter chapter, boolean isFirst) {
    if (!isFirst
        && !(chapter.blocks().get(0) instanceof Block.Heading heading && heading.level() == 1)) {
      out.line("\\clearpage\\markright{}");
    }
    spans.anchor(chapter.start());
    print(chapter.blocks(), area);
    out.blankLine();
  }

  /** Prints a note's text. LaTeX counts lists through a footnote, so the depth carries over. */
  void note(Note note) {
    TextArea notes = TextArea.ofNotes(area.page());
    print(
        note.blocks(),
        new TextArea(
            notes.page(), notes.look(), notes.alignment(), notes.width(), 0, 0, area.steps()));
  }

  void print(List<Block> blocks, TextArea inner) {
    TextArea outer = area;
    area = inner;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (i > 0) {
        endParagraph();
        Block before = blocks.get(i - 1);
        boolean resumes = !(before instanceof Block.Paragraph || before instanceof Block.Heading);
        out.code(resumes && block instanceof Block.Paragraph ? "\\noindent " : "");
      }
      if (!(block instanceof Block.Heading)) {
        spans.anchor(block.attributes());
      }
      block.accept(this);
    }
    area = outer;
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    spans.printLine(paragraph.content(), area);
  }

  @Override
  public void heading(Block.Heading heading) {
    if (heading.isInOutline() && heading.level() <= SECTIONS.size()) {
      out.endLine().code("\\" + SECTIONS.get(heading.level() - 1));
      String title = Phrases.text(heading.content());
      String side = Tex.sideOf(area.alignment());
      // Notes, links and switches must stay out of the contents and the running heads.
      if (!side.isEmpty()
          || !area.look().effects().isEmpty()
          || !heading.content().stream().allMatch(Inline.Words.class::isInstance)) {
        out.code("[{" + Tex.escaped(title) + "}]");
      }
      argument(side, heading.content());
      heading
          .attributes()
          .target()
          .ifPresent(anchor -> out.code("\\label{" + TexSpans.labelOf(anchor) + "}"));
      String head = area.page().runningHead(title);
      if (heading.level() == 1 && !head.equals(title)) {
        out.code("\\markright{" + Tex.escaped(head) + "}");
      }
    } else {
      out.endLine().code("\\minorheading{");
      spans.anchor(heading.attributes());
      spans.printLine(heading.content(), area);
      out.code("}");
    }
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    List<String> lines = verbatim.lines();
    TextArea code = area.ofVerbatim(lines);
    out.line(
        "\\begin{code}\\scaletype{"
            + Extent.decimal(Math.round(105 * code.size() / area.size()) / 100.0)
            + "}");
    for (String line : lines) {
      // Ties keep every space, and the last of a run is left as a place to break.
      String kept =
          LongWords.breakable(line, (int) Math.max(2, code.room() / code.size()))
              .replaceAll("^ | (?= )", "\u00a0");
      out.code("\\codeline{").text(kept, verbatim.words().range(), true).code("}").endLine();
    }
    out.line("\\end{code}");
  }

  @Override
  public void quote(Block.Quote quote) {
    environment(
        area.canIndent() ? "quote" : "setoff",
        "",
        () -> print(quote.blocks(), area.indented(1, 1)));
  }

  @Override
  public void group(Block.Group group) {
    Style style = group.style();
    String alignment =
        switch (group.alignment()) {
          case LEFT -> "\\raggedright";
          case CENTER, RIGHT -> Tex.sideOf(group.alignment());
          case JUSTIFY -> "\\leftskip=0pt \\rightskip=0pt \\parfillskip=0pt plus 1fil\\relax";
          case INHERITED -> "";
        };
    String name = style.isNamed() ? preamble.environmentOf(style) : "setoff";
    environment(
        name,
        (style.isNamed() ? "" : Preamble.switches(style.look())) + alignment,
        () -> print(group.blocks(), area.styled(style.look()).aligned(group.alignment())));
  }

  @Override
  public void items(Block.Items list) {
    if (!area.canIndent() || groups >= DEEPEST_GROUP) {
      print(Unrolled.list(list), area);
      return;
    }
    boolean isStandard = area.steps() < DEEPEST_LIST;
    boolean isLabelled =
        !isStandard
            || (list.isNumbered()
                && (list.start() != 1 || list.items().stream().anyMatch(Block.Item::isWritten)));
    String name = !isStandard ? "list" : list.isNumbered() ? "enumerate" : "itemize";
    environment(
        name,
        isStandard ? "" : "{}{}",
        () -> {
          for (Block.Item item : list.items()) {
            out.endLine().code(isLabelled ? "\\item[" + list.labelOf(item, 0) + "] " : "\\item ");
            spans.anchor(item.attributes());
            print(item.blocks(), area.indented(1, 0));
          }
        });
  }

  @Override
  public void definitions(Block.Definitions list) {
    environment(
        "setoff",
        "",
        () -> {
          for (Block.Entry entry : list.entries()) {
            spans.anchor(entry.attributes());
            if (entry.isTerm()) {
              out.endLine().code("\\term{");
              print(entry.blocks(), area);
              out.code("}");
            } else {
              environment(
                  area.canIndent() ? "indented" : "setoff",
                  "",
                  () -> print(entry.blocks(), area.indented(1, 0)));
            }
          }
        });
  }

  @Override
  public void table(Block.Table table) {
    Columns.Grid grid = isInCell ? null : area.gridOf(table).orElse(null);
    if (grid == null || !Heights.fitsOnPages(table, grid, area, spans.isInNote())) {
      print(Unrolled.table(table, Medium.LATEX, reporter), area);
      return;
    }
    if (!table.caption().isEmpty()) {
      environment("center", "\\small", () -> spans.printLine(table.caption(), area));
      out.line("\\nopagebreak\\vspace{-\\bigskipamount}");
    }
    isInCell = true;
    new TexTable(out, this, spans, area.atSize(grid.typeSize()), grid.widths()).print(table);
    isInCell = false;
  }

  @Override
  public void figure(Block.Figure figure) {
    String name =
        figure.side() == Alignment.LEFT || figure.side() == Alignment.RIGHT
            ? "flush" + figure.side().word()
            : "center";
    environment(
        name,
        "",
        () -> {
          spans.printLine(List.of(figure.content()), area);
          if (!figure.caption().isEmpty()) {
            out.code("\\\\*[\\smallskipamount]").endLine();
            argument("\\small ", figure.caption());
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
    int top = book.outline().stream().mapToInt(Topic::level).min().orElse(1);
    // LaTeX counts chapters as depth 0.
    out.line(
            "\\setcounter{tocdepth}{"
                + Math.min(top + Topic.LISTED_LEVELS - 2, SECTIONS.size() - 1)
                + "}")
        .line("{\\hypersetup{hidelinks}\\tableofcontents}")
        .line("\\clearpage\\markright{}");
  }

  /** In the argument of a command such as {@code \textit}, a blank line is an error. */
  private void endParagraph() {
    if (spans.isInNote() || isInCell) {
      out.line("\\endgraf");
    } else {
      out.blankLine();
    }
  }

  private void argument(String switches, List<Inline> content) {
    out.code("{" + switches);
    spans.printLine(content, area);
    out.code("}");
  }

  private void environment(String name, String start, Runnable content) {
    boolean fits = groups++ < DEEPEST_GROUP;
    out.line(fits ? "\\begin{" + name + "}" + start : "\\endgraf");
    content.run();
    out.line(fits ? "\\end{" + name + "}" : "\\endgraf");
    groups--;
  }
}
