package dev.markup.write.book.rtf;

import dev.markup.write.TextArea;

/** Starts paragraphs, each with its style, all of its format, and whatever waits for it. */
final class RtfParagraphs {
  private final Rtf out;
  private final Header header;
  private Context context = new Context("", "");
  private boolean startsPage;
  private String lastStyle = "";

  /**
   * What lies ahead of and around the next paragraph.
   *
   * @param label the list format and label that it takes, if it is the first of an item or a note
   * @param place the control words of a paragraph in a cell
   */
  private record Context(String label, String place) {}

  RtfParagraphs(Rtf out, Header header) {
    this.out = out;
    this.header = header;
  }

  /** Has the next paragraph start a page. */
  void breakPage() {
    startsPage = true;
  }

  /** Returns whether the next paragraph must be written before a table or a list can start. */
  boolean isAwaited() {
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
      start(Header.NORMAL, area, "");
    }
  }

  /** Writes the paragraphs of a cell, or of a note, which is in no cell wherever its mark is. */
  void apart(boolean isCell, Runnable blocks) {
    Context outer = context;
    context = new Context("", isCell ? "\\intbl" : "");
    blocks.run();
    context = outer;
  }

  void start(String style, TextArea area, String spacing) {
    String alignment =
        switch (area.alignment()) {
          case CENTER -> "\\qc";
          case RIGHT -> "\\qr";
          case JUSTIFY -> "\\qj";
          case LEFT, INHERITED -> "\\ql";
        };
    String format =
        alignment
            + "\\li"
            + Rtf.twips(area.start())
            + "\\ri"
            + Rtf.twips(area.end())
            + spacing
            + header.type(area);
    out.startParagraph(
        header.paragraphStyle(style, format)
            + context.place
            + format
            + (startsPage ? "\\pagebb" : ""),
        context.label);
    context = new Context("", context.place);
    startsPage = false;
    lastStyle = style;
  }

  static String spacing(double before, double after) {
    return "\\sb" + Rtf.twips(before) + "\\sa" + Rtf.twips(after);
  }
}
