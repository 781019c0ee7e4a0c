package dev.markup.write.book.rtf;

import dev.markup.book.model.Block;
import dev.markup.book.model.CodeLine;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Frame;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Theme;
import dev.markup.layout.FormulaSize;
import dev.markup.layout.Listing;
import dev.markup.layout.ReferenceLine;
import dev.markup.layout.TextArea;
import java.util.stream.Collectors;

/** Prints listings, equations, the bibliography and the index. */
final class RtfDisplays {
  private final RtfWriter out;
  private final RtfHeader header;
  private final RtfParagraphs paragraphs;
  private final RtfInlines inlines;

  RtfDisplays(RtfWriter out, RtfHeader header, RtfParagraphs paragraphs, RtfInlines inlines) {
    this.out = out;
    this.header = header;
    this.paragraphs = paragraphs;
    this.inlines = inlines;
  }

  void listing(Block.Verbatim verbatim, TextArea area) {
    Listing listing = Listing.of(verbatim, area);
    paragraphs.framed(
        new Frame(area.page().theme().color("listing.background"), "", null),
        Listing.paddingIn(area),
        area,
        () -> {
          paragraphs.start(
              RtfHeader.styleName(verbatim.attributes(), "Source Code"),
              listing.area(),
              RtfParagraphs.spacing(
                      area.ems("listing.space-above"), area.ems("listing.space-below"))
                  + "\\hyphpar0"
                  + (listing.isShort() ? "\\keep" : ""));
          out.code(
              listing.lines().stream()
                  .map(line -> line(line, listing))
                  .collect(Collectors.joining("\\line\n")));
        });
  }

  /** With a number, the formula is at a centred tab stop. */
  void equation(Block.Equation equation, TextArea area) {
    double room = FormulaSize.roomForNumber(equation, area);
    TextArea line =
        area.aligned(room > 0 ? Alignment.LEFT : Alignment.CENTER).styled(equation.attributes());
    String stops =
        "\\tqc\\tx"
            + RtfWriter.twips(area.start() + area.lineWidth() / 2)
            + "\\tqr\\tx"
            + RtfWriter.twips(area.width() - area.end());
    paragraphs.start(
        "Equation",
        line,
        RtfParagraphs.spacing(area.ems("block.space") / 2, area.ems("block.space"))
            + (room > 0 ? stops : ""));
    out.code(room > 0 ? "\\tab " : "");
    inlines.printLine(equation.children(), line.inset(room, room));
    out.code(room > 0 ? "\\tab " + RtfWriter.escaped(equation.number()) : "");
  }

  void referenceList(ReferenceList list, TextArea area) {
    for (ReferenceLine line : ReferenceLine.of(list, area)) {
      ReferenceList.Entry entry = line.entry();
      out.anchorAhead(entry.attributes());
      paragraphs.start(
          !list.isIndex()
              ? "Bibliography"
              : entry.level() == 0 ? "index heading" : "index " + entry.level(),
          line.area(),
          RtfParagraphs.spacing(line.spaceAbove(), 0)
              + "\\fi"
              + -RtfWriter.twips(line.hang())
              + (line.leadsIn() ? "\\keepn" : ""));
      out.code(entry.label().isEmpty() ? "" : RtfWriter.escaped(entry.label()) + "\\tab ");
      inlines.printLine(entry.children(), line.area());
    }
  }

  private String line(Listing.Line line, Listing listing) {
    Theme theme = listing.area().page().theme();
    StringBuilder rtf =
        new StringBuilder(
            styled(line.gutter(), TextStyle.ofColor(theme.color("listing.number-color")), listing));
    rtf.append(RtfWriter.escaped(line.lead()));
    for (CodeLine.Token token : line.code().tokens()) {
      rtf.append(styled(token.text(), token.kind().styleIn(theme), listing));
    }
    return line.code().isMarked()
        ? "{" + header.shading(theme.color("listing.mark-background")) + " " + rtf + "}"
        : rtf.toString();
  }

  private String styled(String code, TextStyle style, Listing listing) {
    String switches =
        code.isEmpty()
            ? ""
            : header.switches(
                new TextStyle(style.effects(), style.color(), null, ""), listing.area());
    return switches.isEmpty() || style.isEmpty()
        ? RtfWriter.escaped(code)
        : "{" + switches + " " + RtfWriter.escaped(code) + "}";
  }
}
