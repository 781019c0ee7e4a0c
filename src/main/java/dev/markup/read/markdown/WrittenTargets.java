package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.ATTRIBUTES;
import static dev.markup.read.markdown.MarkdownExtraParser.TARGET_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.TARGET_OPEN;
import static dev.markup.read.markdown.MarkdownExtraParser.TITLE;

import dev.markup.text.CachedSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds {@code (url "title"){attributes}} in a phrase. */
final class WrittenTargets {
  /** It bounds how many later openers one search for a URL's end can pass. */
  private static final int DEEPEST_PARENTHESES = 16;

  private final String text;
  private final Map<Character, CachedSearch> closersByQuote = new HashMap<>();

  WrittenTargets(String text) {
    this.text = text;
  }

  boolean startsAt(int start) {
    return text.startsWith("(", start)
        && closerAfter(afterUrl(Spelling.afterSpace(text, start + 1))) >= 0;
  }

  /** Returns the tokens of a target that {@link #startsAt} an offset. */
  List<Piece> at(int start) {
    int urlStart = Spelling.afterSpace(text, start + 1);
    int urlEnd = afterUrl(urlStart);
    int closer = closerAfter(urlEnd);
    int angle = text.charAt(urlStart) == '<' ? 1 : 0;
    List<Piece> target = new ArrayList<>();
    target.add(
        new Piece(TARGET_OPEN, start, urlEnd, text.substring(urlStart + angle, urlEnd - angle)));
    int title = Spelling.afterSpace(text, urlEnd);
    if (title < closer) {
      int titleEnd = Spelling.beforeSpace(text, closer);
      target.add(new Piece(TITLE, title, titleEnd, text.substring(title + 1, titleEnd - 1)));
    }
    target.add(new Piece(TARGET_CLOSE, closer, closer + 1, ""));
    int brace = text.startsWith(" ", closer + 1) ? closer + 2 : closer + 1;
    int end = AttributeBlock.endOf(text, brace);
    if (end >= 0) {
      target.add(new Piece(ATTRIBUTES, brace, end, text.substring(brace, end)));
    }
    return target;
  }

  /** Returns the end of a URL, or -1. */
  private int afterUrl(int start) {
    return text.startsWith("<", start) ? afterAngles(start) : afterBareUrl(start);
  }

  private int afterAngles(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '<' && text.charAt(at) != '>') {
      at++;
    }
    return text.startsWith(">", at) ? at + 1 : -1;
  }

  private int afterBareUrl(int start) {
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

  /** Returns the offset of the {@code )} after a URL and any title, or -1. */
  private int closerAfter(int urlEnd) {
    int next = urlEnd < 0 ? text.length() : Spelling.afterSpace(text, urlEnd);
    if (!text.startsWith("\"", next) && !text.startsWith("'", next)) {
      return text.startsWith(")", next) ? next : -1;
    }
    int closer =
        closersByQuote
            .computeIfAbsent(
                text.charAt(next), quote -> new CachedSearch(from -> closerOfTitle(quote, from)))
            .next(next + 1);
    // A remembered closer can be the one right after this very quote.
    return closer == Spelling.afterSpace(text, next + 1)
        ? closerOfTitle(text.charAt(next), closer)
        : closer;
  }

  /** A title may hold its own kind of quote, unless a parenthesis follows. */
  private int closerOfTitle(char quote, int from) {
    for (int at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
      int next = Spelling.afterSpace(text, at + 1);
      if (text.startsWith(")", next)) {
        return next;
      }
    }
    return -1;
  }
}
