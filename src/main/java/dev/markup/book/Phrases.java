package dev.markup.book;

import dev.markup.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** Gives a header's text for use in other places. */
public final class Phrases {
  private Phrases() {}

  /** Returns content with its styles, and none of what may stand in a book only once. */
  public static List<Inline> quotable(List<Inline> content) {
    List<Inline> kept = new ArrayList<>();
    for (Inline part : content) {
      if (part instanceof Inline.Words) {
        kept.add(part);
      } else if (part instanceof Inline.Styled styled) {
        List<Inline> inner = quotable(styled.content());
        boolean isBlank =
            inner.stream()
                .allMatch(one -> one instanceof Inline.Words words && words.text().isBlank());
        kept.addAll(
            isBlank
                ? inner
                : List.of(new Inline.Styled(Attributes.NONE, styled.tag(), styled.style(), inner)));
      } else if (part instanceof Link link) {
        kept.addAll(quotable(link.content()));
      } else if (part instanceof Inline.Picture picture) {
        kept.add(new Inline.Words(picture.alt(), picture.range()));
      } else if (part instanceof Inline.Break) {
        kept.add(Inline.Words.of(" "));
      }
    }
    return kept;
  }

  /** Returns the words alone, on one line. */
  public static String text(List<Inline> content) {
    StringBuilder text = new StringBuilder();
    addText(quotable(content), text);
    return Whitespace.single(text.toString()).strip();
  }

  private static void addText(List<Inline> quotable, StringBuilder text) {
    for (Inline part : quotable) {
      if (part instanceof Inline.Words words) {
        text.append(words.text());
      } else if (part instanceof Inline.Styled styled) {
        addText(styled.content(), text);
      }
    }
  }
}
