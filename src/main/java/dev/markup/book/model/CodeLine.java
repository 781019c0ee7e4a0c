package dev.markup.book.model;

import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A line of a listing.
 *
 * @param kinds a digit for each character, which is the ordinal of its {@link Kind}, or empty if
 *     all are plain
 * @param number the one to print, or 0 for none
 */
public record CodeLine(String text, String kinds, int number, boolean isMarked) {
  private static final int TAB_STOP = 8;

  /** What a theme can colour. */
  public enum Kind {
    PLAIN,
    COMMENT,
    KEYWORD,
    STRING,
    NUMBER,
    NAME,
    TYPE,
    META,
    INSERTED,
    DELETED;

    private static final List<Kind> ALL = List.of(values());

    /** Returns those that have a style. */
    public static List<Kind> styled() {
      return ALL.subList(1, ALL.size());
    }

    public String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }

    public TextStyle styleIn(Theme theme) {
      return this == PLAIN ? TextStyle.NONE : theme.style("highlight." + keyword() + "-style");
    }
  }

  /** A run of characters of one kind. */
  public record Token(Kind kind, String text) {}

  /** Returns how many columns the numbers of some lines take, with the space after them. */
  public static int gutterOf(List<CodeLine> lines) {
    int last = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number;
    return last == 0 ? 0 : Integer.toString(last).length() + 2;
  }

  public List<Token> tokens() {
    if (kinds.isEmpty()) {
      return List.of(new Token(Kind.PLAIN, text));
    }
    List<Token> tokens = new ArrayList<>();
    for (int start = 0, end = 1; start < text.length(); end++) {
      if (end == text.length()
          || (kinds.charAt(end) != kinds.charAt(start)
              && !Character.isLowSurrogate(text.charAt(end)))) {
        tokens.add(new Token(Kind.ALL.get(kinds.charAt(start) - '0'), text.substring(start, end)));
        start = end;
      }
    }
    return tokens;
  }

  public CodeLine slice(int start, int end) {
    return new CodeLine(
        text.substring(start, end),
        kinds.isEmpty() ? "" : kinds.substring(start, end),
        number,
        isMarked);
  }

  public CodeLine withoutTabs() {
    if (text.indexOf('\t') < 0) {
      return this;
    }
    StringBuilder spaced = new StringBuilder();
    StringBuilder spacedKinds = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      boolean isTab = text.charAt(i) == '\t';
      int width = isTab ? TAB_STOP - spaced.length() % TAB_STOP : 1;
      spaced.append(isTab ? " ".repeat(width) : text.charAt(i));
      spacedKinds.append(kinds.isEmpty() ? "" : kinds.substring(i, i + 1).repeat(width));
    }
    return new CodeLine(spaced.toString(), spacedKinds.toString(), number, isMarked);
  }
}
