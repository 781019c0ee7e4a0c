package dev.markup.book;

import dev.markup.notation.NormalForm;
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
    if (isSingleSpaced(text)) {
      return text;
    }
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
    return isAscii(spaced)
        ? spaced.toLowerCase(Locale.ROOT)
        : NormalForm.of(spaced.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isSingleSpaced(String text) {
    char before = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return true;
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
