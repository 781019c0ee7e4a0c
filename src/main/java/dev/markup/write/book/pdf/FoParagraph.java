package dev.markup.write.book.pdf;

import dev.markup.book.model.BookNode;
import dev.markup.book.model.Inline;
import dev.markup.book.style.Alignment;
import dev.markup.layout.TextArea;
import dev.markup.layout.WordBreaker;
import dev.markup.tree.Range;
import java.util.List;
import java.util.function.Consumer;

/**
 * The block that inline content is being printed into. FOP's time grows with the square of a
 * block's length, so a very long one is cut into stretches, each a block of its own.
 */
final class FoParagraph {
  /** About 500 words, which is enough lines for FOP to fill the last one too. */
  private static final int STRETCH = 3000;

  /** What a picture or a note's mark counts as. */
  private static final int OBJECT_LENGTH = 10;

  /** FOP handles a link's URL again for each line, so a longer one ends with its stretch. */
  private static final int MAX_CONTINUED_URL = 2000;

  private final FoBuilder fo;
  private final TextArea area;
  private final boolean isLong;
  private int length;
  private double tallest;
  private List<String> link = List.of();

  FoParagraph(FoBuilder fo, TextArea area, List<Inline> content) {
    this.fo = fo;
    this.area = area;
    this.isLong = lengthOf(content) > 2 * STRETCH;
    this.tallest = area.size();
  }

  TextArea area() {
    return area;
  }

  /** Prints the content into the open block. */
  void fill(Runnable content) {
    if (isLong) {
      fo.open("block", "role", "Span");
    }
    content.run();
    if (isLong) {
      fo.close();
    }
    // Three lines may be kept together against widows and orphans, and must then fit on a page.
    if (tallest * 6 > area.page().textHeight()) {
      fo.set("widows", "1", "orphans", "1");
    }
  }

  /**
   * Prints content that runs {@code ltr} or {@code rtl}, or else as it would. Nothing may be open
   * where a stretch ends.
   */
  void inDirection(String direction, Runnable content) {
    if (direction.isEmpty() || isLong) {
      content.run();
      return;
    }
    fo.open("bidi-override", "unicode-bidi", "embed", "direction", direction);
    content.run();
    fo.close();
  }

  void noteHeight(double height) {
    tallest = Math.max(tallest, height);
  }

  /** Passes on a run of text, in pieces if a stretch ends inside it. */
  void text(String text, Consumer<String> printer) {
    int start = 0;
    for (int i = 0; isLong && i < text.length(); i++) {
      char c = text.charAt(i);
      if (++length > STRETCH
          && (c == ' ' || c == WordBreaker.BREAK || Character.isIdeographic(c))) {
        printer.accept(text.substring(start, i));
        start = i;
        nextStretch(true);
      }
    }
    printer.accept(text.substring(start));
  }

  /** Allows a line to break after a picture or a mark. */
  void allowBreak() {
    length += OBJECT_LENGTH;
    if (isLong && length > STRETCH) {
      nextStretch(true);
    } else {
      fo.text(String.valueOf(WordBreaker.BREAK), Range.NONE);
    }
  }

  void lineBreak() {
    if (isLong) {
      fo.text("\u00a0", Range.NONE);
      nextStretch(false);
    } else {
      fo.text("\n", Range.NONE);
    }
  }

  void link(List<String> properties, Runnable content) {
    link = properties;
    openLink();
    content.run();
    closeLink();
    link = List.of();
  }

  private void nextStretch(boolean continuesLine) {
    closeLink();
    // A full last line does not look like the end of a paragraph.
    boolean isFlush = area.alignment() != Alignment.CENTER && area.alignment() != Alignment.RIGHT;
    fo.set("text-align-last", continuesLine && isFlush ? "justify" : "").close();
    fo.open("block", "role", "Span", "text-indent", "0pt");
    length = 0;
    link = link.stream().anyMatch(value -> value.length() > MAX_CONTINUED_URL) ? List.of() : link;
    openLink();
  }

  private void openLink() {
    if (!link.isEmpty()) {
      fo.open("basic-link", link.toArray(String[]::new));
    }
  }

  private void closeLink() {
    if (!link.isEmpty()) {
      fo.close();
    }
  }

  private static long lengthOf(List<? extends BookNode> nodes) {
    long total = 0;
    for (BookNode node : nodes) {
      total +=
          node instanceof Inline.Text run
              ? run.text().length()
              : Math.max(node.children().isEmpty() ? OBJECT_LENGTH : 0, lengthOf(node.children()));
    }
    return total;
  }
}
