package dev.markup.write.book.rtf;

import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the body of an RTF file, in ASCII. A paragraph is ended only when the next one starts.
 */
final class RtfWriter {
  private static final int TWIPS_PER_POINT = 20;

  private final StringBuilder out = new StringBuilder();
  private final List<Anchor> waiting = new ArrayList<>();
  private boolean isInParagraph;

  static long twips(double points) {
    return Math.round(points * TWIPS_PER_POINT);
  }

  /** A word processor takes few characters in the name of a bookmark. */
  static String bookmarkOf(Anchor anchor) {
    return "place" + anchor.serial();
  }

  static String escaped(String text) {
    StringBuilder rtf = new StringBuilder();
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '\\' || c == '{' || c == '}') {
        rtf.append(text, done, i)
            .append(c < ' ' ? " " : c > '~' ? "\\u" + (short) c + "?" : "\\" + c);
        done = i + 1;
      }
    }
    return done == 0 ? text : rtf.append(text, done, text.length()).toString();
  }

  RtfWriter code(String rtf) {
    out.append(rtf);
    return this;
  }

  /** Sets a bookmark at the start of the next paragraph. */
  void anchorAhead(Attributes attributes) {
    attributes.target().ifPresent(waiting::add);
  }

  void anchorHere(Attributes attributes) {
    anchorAhead(attributes);
    placeAnchors();
  }

  void placeAnchors() {
    waiting.forEach(
        anchor ->
            out.append("{\\*\\bkmkstart %1$s}{\\*\\bkmkend %1$s}".formatted(bookmarkOf(anchor))));
    waiting.clear();
  }

  /** The label comes before the bookmarks, since it has formats, which a bookmark would cut off. */
  void startParagraph(String format, String label) {
    endParagraph();
    out.append("\\pard\\plain").append(format).append(' ').append(label);
    placeAnchors();
    isInParagraph = true;
  }

  void endParagraph() {
    out.append(isInParagraph ? "\\par\n" : "");
    isInParagraph = false;
  }

  /** The end of a section ends its last paragraph too. */
  void endSection() {
    out.append("\\sect\n");
    isInParagraph = false;
  }

  boolean isInParagraph() {
    return isInParagraph;
  }

  /** Writes paragraphs that something other than {@code \par} ends: a cell's or a footnote's. */
  void enclose(String opener, Runnable paragraphs, String closer) {
    boolean outer = isInParagraph;
    isInParagraph = false;
    out.append(opener);
    paragraphs.run();
    placeAnchors();
    out.append(closer);
    isInParagraph = outer;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
