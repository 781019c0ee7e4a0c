package dev.markup.write.book.rtf;

import dev.markup.book.style.Frame;
import dev.markup.book.theme.Theme;
import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;

/** Starts paragraphs, each with its style, all of its format, and any pending label. */
final class RtfParagraphs {
  private final RtfWriter out;
  private final RtfHeader header;
  private Context context = new Context("", "", "");
  private boolean startsPage;
  private boolean endsInSublist;
  private String lastStyle = "";

  /**
   * What the next paragraph gets from the item, note or cell that holds it.
   *
   * @param label the list format and label that it takes, if it is the first of an item or a note
   * @param place the control words of a paragraph in a cell
   */
  private record Context(String label, String place, String frame) {}

  RtfParagraphs(RtfWriter out, RtfHeader header) {
    this.out = out;
    this.header = header;
  }

  /** Makes the next paragraph start a page. */
  void breakPage() {
    startsPage = true;
  }

  /** Returns whether the next paragraph must be written before a table or a list can start. */
  boolean isPending() {
    return startsPage || !context.label.isEmpty();
  }

  String lastStyle() {
    return lastStyle;
  }

  boolean isInCell() {
    return !context.place.isEmpty();
  }

  /** Writes blocks whose first paragraph gets a label. There is one, even if they have none. */
  void labelled(String label, TextArea area, Runnable blocks) {
    context = new Context(label, context.place, context.frame);
    blocks.run();
    if (!context.label.isEmpty()) {
      start(RtfHeader.NORMAL, area, "");
    }
  }

  /** Writes the paragraphs of a cell, or of a note, which is in no cell wherever its mark is. */
  void nested(boolean isCell, Runnable blocks) {
    Context outer = context;
    context = new Context("", isCell ? "\\intbl" : "", "");
    blocks.run();
    context = outer;
  }

  /**
   * Writes paragraphs with a background or a bar. An empty one on each side keeps it apart from the
   * next.
   */
  void framed(Frame frame, double padding, TextArea around, Runnable blocks) {
    if (!frame.isVisible()) {
      blocks.run();
      return;
    }
    String outer = context.frame;
    TextArea gap = around.atSize(around.ems("box.space") / 2);
    start("Gap", gap, "\\keepn");
    context = new Context(context.label, context.place, header.frame(frame, padding));
    blocks.run();
    context = new Context(context.label, context.place, outer);
    start("Gap", gap, "");
  }

  /** It is a least distance, so a picture can still make its line taller. */
  private static String leading(TextArea area) {
    Theme theme = area.page().theme();
    String key =
        area.style().has(Effect.MONOSPACE)
            ? "listing.line-height"
            : area.size() > area.page().fontSize() ? "heading.line-height" : "text.line-height";
    return theme.isDesigned() ? "\\sl" + RtfWriter.twips(area.ems(key)) + "\\slmult0" : "";
  }

  void start(String style, TextArea area, String spacing) {
    boolean startsAtRight = header.language().startsAtRight(area);
    String alignment =
        switch (area.alignment()) {
          case CENTER -> "\\qc";
          case RIGHT -> "\\qr";
          case JUSTIFY -> "\\qj";
          case LEFT, INHERITED -> startsAtRight ? "\\qr" : "\\ql";
        };
    String format =
        (startsAtRight ? "\\rtlpar" : "")
            + alignment
            + indents(area, startsAtRight)
            + spacing
            + leading(area)
            + header.fontFormat(area);
    out.startParagraph(
        header.paragraphStyle(style, format)
            + context.place
            + context.frame
            + format
            + (startsPage ? "\\pagebb" : ""),
        context.label);
    endsInSublist = context.label.contains("\\ilvl") && !context.label.contains("\\ilvl0");
    context = new Context("", context.place, context.frame);
    startsPage = false;
    lastStyle = style;
  }

  /**
   * From right to left, Word reads the leading and trailing indents. LibreOffice swaps the others.
   */
  private static String indents(TextArea area, boolean startsAtRight) {
    long start = RtfWriter.twips(area.start());
    long end = RtfWriter.twips(area.end());
    return "\\li" + start + "\\ri" + end + (startsAtRight ? "\\lin" + start + "\\rin" + end : "");
  }

  boolean isRightToLeft() {
    return header.language().isRightToLeft();
  }

  /** LibreOffice counts a document's last paragraph at the top level of its list. */
  void endDocument(TextArea area) {
    if (endsInSublist) {
      start(RtfHeader.NORMAL, area.atSize(2), "");
    }
    out.placeAnchors();
    out.endParagraph();
  }

  static String spacing(double before, double after) {
    return "\\sb" + RtfWriter.twips(before) + "\\sa" + RtfWriter.twips(after);
  }
}
