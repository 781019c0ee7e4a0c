package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.model.Inline;
import dev.markup.book.theme.Vocabulary;
import dev.markup.text.Languages;
import dev.markup.tree.Range;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes quotes, dashes and dots typographic, and joins lines of Chinese and Japanese. It takes the
 * runs of a paragraph in order, since a quote depends on what comes before it.
 */
final class Typography {
  private static final String OPENERS = "([{<-–—/\u00a0\u202f";
  private static final char APOSTROPHE = '’';
  private static final int MAX_DASH = 3;

  private static final Pattern ADDRESS = Pattern.compile("[^\\s\"]*[\\w/]");

  /** A word that starts with an apostrophe, unless a closing quotation mark soon follows. */
  private static final Pattern ELISION =
      Pattern.compile(
          "(?is)n'(?!\\w)|\\d0s\\b|(\\d\\d|tis|twas|til|em)\\b(?!(?:[^']|(?<=\\w)'(?=\\w)){0,80}(?<!\\s)'(?!\\w))");

  private final boolean isSmart;
  private final boolean isOn;
  private final Vocabulary vocabulary;
  private final StringBuilder out = new StringBuilder();
  private char previous = ' ';
  private boolean followsHidden;
  private boolean isInDouble;
  private boolean isInSingle;

  Typography(BookContext context) {
    this.isOn = context.plan().isEdition2();
    this.isSmart = isOn && context.options().design().smart();
    this.vocabulary = context.appearance().vocabulary();
  }

  boolean isOn() {
    return isOn;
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

  /**
   * Takes note of something that prints nothing, so that the spaces on its two sides become one.
   */
  void passHidden() {
    followsHidden = previous == ' ';
  }

  /** Converts text that stands by itself, such as a title. */
  Inline.Text convertLine(Inline.Text line, String language) {
    startParagraph();
    return convert(line.text(), line.range(), new Passage(language, false, null));
  }

  Inline.Text convert(String text, Range range, Passage passage) {
    if (!isOn || text.isEmpty()) {
      return new Inline.Text(text, range);
    }
    if (passage.isLiteral()) {
      previous = 'a';
      return new Inline.Text(text, range);
    }
    out.setLength(0);
    for (int i = startOf(text); i < text.length(); ) {
      i = add(text, i, range, passage.language());
    }
    return new Inline.Text(out.toString(), range);
  }

  /** Adds what starts at an index, and returns its end. */
  private int add(String text, int at, Range range, String language) {
    char c = text.charAt(at);
    if (isSmart && c == ':' && text.startsWith("//", at + 1)) {
      return addAddress(text, at);
    } else if (isSmart && (c == '-' || c == '.')) {
      return addRun(text, at);
    } else if (isSmart && (c == '"' || c == '\'')) {
      addQuote(text, at, language);
    } else if (c > ' ' || !isLineEnd(text, at, range)) {
      out.append(c);
      previous = c;
    }
    return at + 1;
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

  /**
   * Adds the rest of a URL as it is, and returns its end. A quotation mark after it is no part of
   * it.
   */
  private int addAddress(String text, int start) {
    Matcher address = ADDRESS.matcher(text).region(start, text.length());
    int end = address.lookingAt() ? address.end() : start + 1;
    out.append(text, start, end);
    previous = 'a';
    return end;
  }

  /** Adds a run of hyphens or of dots, and returns its end. A longer one is a rule or a leader. */
  private int addRun(String text, int start) {
    char c = text.charAt(start);
    int end = start + 1;
    while (end < text.length() && text.charAt(end) == c) {
      end++;
    }
    if (c == '-'
        && end - start > 1
        && end - start <= MAX_DASH
        && !isArrowOrFlag(text, start, end)) {
      out.append(end - start == 2 ? '–' : '—');
    } else if (c == '.' && end - start == MAX_DASH) {
      out.append('…');
    } else {
      out.append(text, start, end);
    }
    previous = c;
    return end;
  }

  private boolean isArrowOrFlag(String text, int start, int end) {
    return text.startsWith(">", end)
        || previous == '<'
        || (end - start == 2
            && (previous == ' ' || previous == '(')
            && end < text.length()
            && Character.isLowerCase(text.charAt(end)));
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
