package dev.markup.write.book.pdf;

import dev.markup.book.model.BookNode;
import dev.markup.book.model.Inline;
import dev.markup.layout.WordBreaker;
import java.util.List;

/**
 * Cuts a very long paragraph into stretches with forced line breaks, since FOP's time to break
 * lines grows with the square of a stretch's length.
 */
final class LineSplitter {
  /** About 500 words, which is enough lines for FOP to fill the last one too. */
  private static final int STRETCH = 3000;

  /** What a picture or a note's mark counts as. */
  private static final int OTHER_LENGTH = 10;

  private final boolean isActive;
  private int length;

  LineSplitter(List<Inline> content) {
    isActive = lengthOf(content) > 2 * STRETCH;
  }

  boolean isActive() {
    return isActive;
  }

  /** Returns the next run of text, with a line feed at each place where a stretch ends. */
  String next(String text) {
    if (!isActive) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isGap = c == ' ' || c == WordBreaker.BREAK;
      if (++length > STRETCH && (isGap || Character.isIdeographic(c))) {
        out.append('\n').append(isGap ? "" : c);
        length = 0;
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Returns the place to break that follows a picture or a mark. */
  String afterObject() {
    length += OTHER_LENGTH;
    return next(String.valueOf(WordBreaker.BREAK));
  }

  void lineEnded() {
    length = 0;
  }

  private static long lengthOf(List<? extends BookNode> nodes) {
    long total = 0;
    for (BookNode node : nodes) {
      total +=
          node instanceof Inline.Text run
              ? run.text().length()
              : node.children().isEmpty() ? OTHER_LENGTH : lengthOf(node.children());
    }
    return total;
  }
}
