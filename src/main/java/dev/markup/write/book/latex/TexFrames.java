package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.CodeLine;
import dev.markup.book.style.Frame;
import dev.markup.book.style.Length;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.BoxLayout;
import dev.markup.layout.HeightEstimator;
import dev.markup.layout.Listing;
import dev.markup.layout.TextArea;
import dev.markup.write.book.NestedBlocks;
import java.util.List;

/** Prints boxes and listings, which may have a background. */
final class TexFrames {
  /** TeX has no length much above twice this, in points. */
  private static final double MAX_HEIGHT = 8000;

  private final boolean isClassic;
  private final TexWriter out;
  private final TexInlines inlines;
  private final NestedBlocks blocks;

  TexFrames(boolean isClassic, TexWriter out, TexInlines inlines, NestedBlocks blocks) {
    this.isClassic = isClassic;
    this.out = out;
    this.inlines = inlines;
    this.blocks = blocks;
  }

  void box(Block.Box box, TextArea area) {
    BoxLayout layout = BoxLayout.of(box, area);
    panel(
        box,
        box.style().frame(),
        area,
        layout.frame().start() - area.start(),
        layout.padding(),
        () -> {
          out.code(TexStyles.switches(box.style().text()))
              .code(layout.inside().alignment() == area.alignment() ? "" : "\\raggedright")
              .endLine();
          if (!box.title().isEmpty()) {
            out.code(
                "{\\noindent"
                    + TexStyles.switches(
                        area.page()
                            .theme()
                            .style("box.title-style")
                            .within(TextStyle.ofColor(box.style().frame().border())))
                    + "{}");
            inlines.printLine(box.title(), layout.ofTitle());
            out.code("}").line("\\endgraf\\nobreak\\vskip-0.5\\parskip\\noindent");
          }
          blocks.print(box.blocks(), layout.inside());
        });
  }

  void verbatim(Block.Verbatim verbatim, TextArea area) {
    Listing listing = Listing.of(verbatim, area);
    if (!verbatim.caption().isEmpty()) {
      out.line("\\endgraf\\addvspace{\\panelspace}").code("{\\captiontype ");
      inlines.printLine(verbatim.caption(), area.inLanguageOf(verbatim.attributes()));
      out.code("\\endgraf}\\belowcaption").endLine();
    }
    if (isClassic) {
      // Latin Modern Mono is narrower than the layout assumes.
      double percent = verbatim.attributes().textStyle().hasAbsoluteSize() ? 100 : 105;
      double scale =
          Math.round(percent * listing.area().size() / area.styled(verbatim.attributes()).size())
              / 100.0;
      out.line("\\begin{code}\\scaletype{" + Length.decimal(scale) + "}");
      lines(listing, verbatim);
      out.line("\\end{code}");
      return;
    }
    double padding = Listing.paddingIn(area);
    panel(
        verbatim,
        new Frame(area.page().theme().color("listing.background"), "", null),
        area,
        listing.area().start() - area.start() - padding,
        padding,
        () -> {
          out.line("\\codetype{" + Length.decimal(listing.area().size()) + "}");
          lines(listing, verbatim);
        });
  }

  private void lines(Listing listing, Block.Verbatim verbatim) {
    for (Listing.Line line : listing.lines()) {
      out.code(line.code().isMarked() ? "\\codeline{\\markline{}" : "\\codeline{");
      out.code(
          line.gutter().isEmpty() ? "" : "\\linenumber{" + line.gutter().replace(' ', '~') + "}");
      if (line.isContinuation()) {
        out.code(
            "~".repeat(line.indentation().length())
                + "\\makebox[1.05em][l]{$\\scriptstyle\\hookrightarrow$}");
      }
      for (CodeLine.Token token : line.code().tokens()) {
        boolean isPlain = token.kind() == CodeLine.Kind.PLAIN;
        out.code(isPlain ? "" : "\\token" + token.kind().keyword() + "{");
        // Ties keep every space, and the last of a run is left as a place to break.
        out.text(token.text().replaceAll("^ | (?= )", "\u00a0"), verbatim.code().range(), true)
            .code(isPlain ? "" : "}");
      }
      out.code("}").endLine();
    }
  }

  /** A block that is too tall or too deep for a box of TeX is only set off. */
  private void panel(
      Block block, Frame frame, TextArea area, double indent, double padding, Runnable content) {
    if (!area.canIndent() || HeightEstimator.heightOf(List.of(block), area) > MAX_HEIGHT) {
      out.environment("setoff", "", content);
      return;
    }
    String arguments =
        "{%s}{%s}{%s}{%s}"
            .formatted(
                TexStyles.hex(frame.background()),
                TexStyles.hex(frame.border()),
                Length.decimal(indent),
                Length.decimal(padding));
    inlines.withNotesAfter(() -> out.environment("panel", arguments, content));
  }
}
