package dev.markup.write.book.rtf;

import dev.markup.layout.TextArea;
import dev.markup.schema.Effect;

/** Starts paragraphs, each with its style, all of its format, and any pending label. */
final class RtfParagraphs {
  private final RtfWriter out;
  private final RtfHeader header;
  private Context context = new Context("", "");
  private boolean startsPage;
  private boolean endsInSublist;
  private String lastStyle = "";

  /**
   * What the next paragraph gets from the item, note or cell that holds it.
   *
   * @param label the list format and label that it takes, if it is the first of an item or a note
   * @param place the control words of a paragraph in a cell
   */
  private record Context(String label, String place) {}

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
    context = new Context(label, context.place);
    blocks.run();
    if (!context.label.isEmpty()) {
      start(RtfHeader.NORMAL, area, "");
    }
  }

  /** Writes the paragraphs of a cell, or of a note, which is in no cell wherever its mark is. */
  void nested(boolean isCell, Runnable blocks) {
    Context outer = context;
    context = new Context("", isCell ? "\\intbl" : "");
    blocks.run();
    context = outer;
  }

  void start(String style, TextArea area, String spacing) {
    boolean startsAtRight =
        header.language().isRightToLeft() && !area.style().has(Effect.MONOSPACE);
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
            + header.fontFormat(area);
    out.startParagraph(
        header.paragraphStyle(style, format)
            + context.place
            + format
            + (startsPage ? "\\pagebb" : ""),
        context.label);
    endsInSublist = context.label.contains("\\ilvl") && !context.label.contains("\\ilvl0");
    context = new Context("", context.place);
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
