package dev.markup.book;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
    return singleSpaced(text.toString()).strip();
  }

  /** Returns text with one space for each run of spaces, tabs and line ends. */
  public static String singleSpaced(String text) {
    StringBuilder spaced = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > ' ') {
        spaced.append(text.charAt(i));
      } else if (i == 0 || text.charAt(i - 1) > ' ') {
        spaced.append(' ');
      }
    }
    return spaced.toString();
  }

  /** Returns the form in which keys are compared: case and runs of white space do not count. */
  public static String key(String text) {
    String spaced = singleSpaced(text.replace('\u00a0', ' ')).strip();
    return Normalizer.normalize(
        spaced.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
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
