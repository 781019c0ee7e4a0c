package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.model.Inline;
import dev.markup.book.theme.Vocabulary;
import dev.markup.text.Languages;
import dev.markup.tree.Range;
import java.util.regex.Pattern;

/**
 * Makes quotes, dashes and dots typographic, and joins lines of Chinese and Japanese. It takes the
 * runs of a paragraph in order, since a quote depends on what comes before it.
 */
final class Typography {
  private static final String OPENERS = "([{<-–—/\u00a0\u202f";
  private static final char APOSTROPHE = '’';
  private static final int MAX_DASH = 3;

  /** Words that start with an apostrophe. */
  private static final Pattern ELISION =
      Pattern.compile("(?i)(\\d0s|\\d\\d(?![\\w'])|tis|twas|til|em)\\b");

  private final boolean isSmart;
  private final boolean joinsLines;
  private final Vocabulary vocabulary;
  private final StringBuilder out = new StringBuilder();
  private char previous = ' ';
  private boolean followsHidden;
  private boolean isInDouble;
  private boolean isInSingle;

  Typography(BookContext context) {
    this.joinsLines = context.plan().isEdition2();
    this.isSmart = joinsLines && context.options().design().smart();
    this.vocabulary = context.appearance().vocabulary();
  }

  boolean isOn() {
    return joinsLines;
  }

  void startParagraph() {
    previous = ' ';
    isInDouble = false;
    isInSingle = false;
  }

  /** Takes note of something that is printed but is not text, such as a picture. */
  void pass(char like) {
    previous = like;
  }

  /** Takes note of something that prints nothing, so that the spaces on its two sides become one. */
  void passHidden() { followsHidden = previous == ' '; }

  /** Converts text that stands by itself, such as a title. */
  Inline.Text convertLine(Inline.Text line, String language) {
    startParagraph();
    return convert(line.text(), line.range(), new Passage(language, false, null));
  }

  Inline.Text convert(String text, Range range, Passage passage) {
    if (!joinsLines || text.isEmpty()) {
      return new Inline.Text(text, range);
    }
    if (passage.isLiteral()) {
      previous = 'a';
      return new Inline.Text(text, range);
    }
    out.setLength(0);
    for (int i = startOf(text); i < text.length(); ) {
      char c = text.charAt(i);
      if (isSmart && (c == '-' || c == '.')) {
        i = addRun(text, i);
        continue;
      }
      if (isSmart && (c == '"' || c == '\'')) {
        addQuote(text, i, passage.language());
      } else if (c > ' ' || !isLineEnd(text, i, range)) {
        out.append(c);
        previous = c;
      }
      i++;
    }
    return new Inline.Text(out.toString(), range);
  }

  private int startOf(String text) {
    boolean skipsSpace = followsHidden && previous == ' ' && text.startsWith(" ");
    followsHidden = false;
    return skipsSpace ? 1 : 0;
  }

  /** A tree has a space for a line end, so all that is known is that the run had some. */
  private boolean isLineEnd(String text, int at, Range range) {
    return (Languages.isUnspaced(previous) || Character.isLowSurrogate(previous))
        && (text.charAt(at) == '\n' || range.endLine() > range.line() || text.length() == 1)
        && at + 1 < text.length()
        && Languages.isUnspaced(text.codePointAt(at + 1))
        && (Languages.isUnspaced(previous)
            || (at > 0 && Languages.isUnspaced(text.codePointBefore(at))));
  }

  /** Adds a run of hyphens or of dots, and returns its end. A longer one is a rule or a leader. */
  private int addRun(String text, int start) {
    char c = text.charAt(start);
    int end = start + 1;
    while (end < text.length() && text.charAt(end) == c) {
      end++;
    }
    boolean isArrow = text.startsWith(">", end) || previous == '<';
    if (c == '-' && end - start > 1 && end - start <= MAX_DASH && !isArrow) {
      out.append(end - start == 2 ? '–' : '—');
    } else if (c == '.' && end - start == MAX_DASH) {
      out.append('…');
    } else {
      out.append(text, start, end);
    }
    previous = c;
    return end;
  }

  private void addQuote(String text, int at, String language) {
    char quote = text.charAt(at);
    char next = at + 1 < text.length() ? text.charAt(at + 1) : '\0';
    boolean isDouble = quote == '"';
    boolean isOpen = isDouble ? isInDouble : isInSingle;
    boolean opens =
        opens(next, isOpen)
            && (isDouble || !ELISION.matcher(text).region(at + 1, text.length()).lookingAt());
    if (!opens && !isDouble && (!isOpen || isInWord(next))) {
      out.append(APOSTROPHE);
    } else if (!opens && !isOpen && Character.isDigit(previous)) {
      // It stands for inches.
      out.append(quote);
    } else {
      addMark(isDouble, opens, language);
    }
    previous = opens ? '(' : quote;
  }

  private boolean isInWord(char next) {
    return Character.isLetterOrDigit(previous)
        && Character.isLetter(next)
        && !Languages.isUnspaced(next);
  }

  private boolean opens(char next, boolean isOpen) {
    if (Languages.isUnspaced(previous)) {
      return !isOpen;
    }
    boolean followsGap = Character.isWhitespace(previous) || OPENERS.indexOf(previous) >= 0;
    return followsGap && !Character.isWhitespace(next) && !(isOpen && "-–—".indexOf(previous) >= 0);
  }

  private void addMark(boolean isDouble, boolean opens, String language) {
    String[] marks = vocabulary.word("quotes", language).replace('~', '\u202f').split(",", -1);
    out.append(marks[((isDouble ? 0 : 2) + (opens ? 0 : 1)) % marks.length]);
    isInDouble = isDouble ? opens : isInDouble;
    isInSingle = isDouble ? isInSingle : opens;
  }
}
