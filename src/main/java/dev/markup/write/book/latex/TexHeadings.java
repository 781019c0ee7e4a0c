package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.TocEntry;
import dev.markup.layout.TextArea;
import dev.markup.write.book.PagedInlines;
import java.util.List;

/** Prints headings and the table of contents. */
final class TexHeadings {
  private static final List<String> SECTIONS =
      List.of("chapter", "section", "subsection", "subsubsection");

  /** A longer one may not fit on a small page. */
  private static final int MAX_UNBROKEN_TITLE = 120;

  private final TexWriter out;
  private final TexInlines inlines;

  TexHeadings(TexWriter out, TexInlines inlines) {
    this.out = out;
    this.inlines = inlines;
  }

  void heading(Block.Heading heading, TextArea area) {
    List<Inline> content = PagedInlines.styled(heading.attributes(), heading.children());
    if (heading.isInOutline() && heading.level() <= SECTIONS.size()) {
      section(heading, content, area);
    } else {
      out.endLine().code("\\minorheading{");
      inlines.anchor(heading.attributes());
      inlines.printLine(content, area);
      out.code("}");
    }
  }

  /** LaTeX never ends a page after a heading, even if what follows then runs off it. */
  void allowBreak(Block next, boolean followsEmptySection) {
    if (next instanceof Block.Heading || next.anyMatch(Inline.Picture.class::isInstance)) {
      out.line(followsEmptySection ? "\\maybreak{0}" : "\\maybreak{9999}");
    }
  }

  void contents(List<TocEntry> outline) {
    int top = outline.stream().mapToInt(TocEntry::level).min().orElse(1);
    // LaTeX counts chapters as depth 0.
    int depth = Math.min(top + TocEntry.LISTED_LEVELS - 2, SECTIONS.size() - 1);
    out.line("\\setcounter{tocdepth}{" + depth + "}")
        .line("{\\hypersetup{hidelinks}\\tableofcontents}")
        .line("\\clearpage\\markright{}");
  }

  private void section(Block.Heading heading, List<Inline> content, TextArea area) {
    out.endLine().code("\\" + SECTIONS.get(heading.level() - 1));
    String title = PlainText.of(heading.children());
    String side = TexWriter.sideOf(area.alignment());
    // Notes, links and switches must stay out of the contents and the running heads.
    boolean isLong = title.length() > MAX_UNBROKEN_TITLE;
    if (isLong
        || !side.isEmpty()
        || !area.style().effects().isEmpty()
        || !content.stream().allMatch(Inline.Text.class::isInstance)) {
      out.code("[{" + TexWriter.escaped(title) + "}]");
    }
    out.code("{" + side + (isLong ? "\\interlinepenalty=0 " : ""));
    inlines.printLine(content, area);
    out.code("}");
    heading
        .attributes()
        .target()
        .ifPresent(anchor -> out.code("\\label{" + TexInlines.labelOf(anchor) + "}"));
    String head = area.page().runningHead(title);
    if (heading.level() == 1 && !head.equals(title)) {
      out.code("\\markright{" + TexWriter.escaped(head) + "}");
    }
  }
}
