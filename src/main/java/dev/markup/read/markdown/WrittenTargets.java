package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.ATTRIBUTES;
import static dev.markup.read.markdown.MarkdownExtraParser.TARGET_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.TITLE;
import static dev.markup.read.markdown.MarkdownExtraParser.URL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds {@code (url "title"){attributes}} in a phrase. */
final class WrittenTargets {
  /** It bounds how many later openers one search for a URL's end can pass. */
  private static final int DEEPEST_PARENTHESES = 16;

  private final String text;
  private final Map<Character, Lookout> titleEnds = new HashMap<>();

  WrittenTargets(String text) {
    this.text = text;
  }

  /** Returns the tokens of the target that starts at an offset, or none. */
  List<Piece> at(int start) {
    if (!text.startsWith("(", start)) {
      return List.of();
    }
    int urlStart = Spelling.afterSpace(text, start + 1);
    boolean isAngled = text.startsWith("<", urlStart);
    int urlEnd = isAngled ? afterAngles(urlStart) : afterUrl(urlStart);
    int titleStart = urlEnd < 0 ? -1 : Spelling.afterSpace(text, urlEnd);
    int titleEnd = titleStart < 0 ? -1 : afterTitle(titleStart);
    int closer = titleEnd < 0 ? -1 : Spelling.afterSpace(text, titleEnd);
    if (!text.startsWith(")", closer)) {
      return List.of();
    }
    List<Piece> target = new ArrayList<>();
    int angle = isAngled ? 1 : 0;
    target.add(new Piece(URL, start, urlEnd, text.substring(urlStart + angle, urlEnd - angle)));
    if (titleStart < titleEnd) {
      target.add(
          new Piece(TITLE, titleStart, titleEnd, text.substring(titleStart + 1, titleEnd - 1)));
    }
    target.add(new Piece(TARGET_CLOSE, closer, closer + 1, ""));
    int brace = text.startsWith(" ", closer + 1) ? closer + 2 : closer + 1;
    int end = AttributeBlock.endOf(text, brace);
    if (end >= 0) {
      target.add(new Piece(ATTRIBUTES, brace, end, text.substring(brace, end)));
    }
    return target;
  }

  private int afterAngles(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '<' && text.charAt(at) != '>') {
      at++;
    }
    return text.startsWith(">", at) ? at + 1 : -1;
  }

  private int afterUrl(int start) {
    int depth = 0;
    int at = start;
    while (at < text.length()
        && !Spelling.isSpace(text.charAt(at))
        && depth <= DEEPEST_PARENTHESES) {
      char c = text.charAt(at);
      if (c == ')' && depth == 0) {
        break;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      at += Spelling.isEscape(text, at) ? 2 : 1;
    }
    return depth == 0 ? at : -1;
  }

  /** Returns the end of a title, which is its start if there is none, or -1 if it is left open. */
  private int afterTitle(int start) {
    if (!text.startsWith("\"", start) && !text.startsWith("'", start)) {
      return start;
    }
    int closer =
        titleEnds
            .computeIfAbsent(
                text.charAt(start), quote -> new Lookout(from -> closingQuote(quote, from)))
            .next(start + 1);
    return closer < 0 ? -1 : closer + 1;
  }

  /** A title may hold its own kind of quote, unless a parenthesis follows. */
  private int closingQuote(char quote, int from) {
    int at = text.indexOf(quote, from);
    while (at >= 0 && !text.startsWith(")", Spelling.afterSpace(text, at + 1))) {
      at = text.indexOf(quote, at + 1);
    }
    return at;
  }
}
